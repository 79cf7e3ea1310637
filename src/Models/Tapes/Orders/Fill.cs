namespace MarketMicro.Tapes;

/// <summary>What is known of one trade when it is put to an order.</summary>
/// <param name="Time">In ticks.</param>
/// <param name="Price">At its decimal value, or null where unknown.</param>
/// <param name="Sign">The aggressor's side, or 0 where unknown.</param>
internal readonly record struct Fill(
    long Time, double? Price = null, int Sign = 0, string? Buyer = null, string? Seller = null);
