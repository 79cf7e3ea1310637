using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>The latest order, and the rule for whether the next fill belongs to it.</summary>
/// <remarks>
/// A fill continues the order if it comes within a moment of the last, and all the fills can still be one buyer's or
/// one seller's. A sign rules out the other side. Without one the price does, since a buyer pays more and more and a
/// seller takes less and less. A change of broker rules out that broker's side.
/// </remarks>
/// <param name="Last">The latest fill. The default order has none, and nothing continues it.</param>
internal readonly record struct OpenOrder(Fill Last, bool MayBuy, bool MaySell)
{
    /// <summary>Takes the next fill, and tells whether it starts an order.</summary>
    /// <param name="moment">In ticks.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Advance(ref OpenOrder order, in Fill fill, long moment)
    {
        Fill last = order.Last;
        bool mayBuy = false;
        bool maySell = false;
        if (fill.Time - last.Time <= moment)
        {
            bool signed = fill.Sign != 0 && last.Sign != 0;
            bool rose = !signed && fill.Price > last.Price;
            bool fell = !signed && fill.Price < last.Price;
            mayBuy = order.MayBuy && fill.Sign >= 0 && !fell && !Differ(fill.Buyer, last.Buyer);
            maySell = order.MaySell && fill.Sign <= 0 && !rose && !Differ(fill.Seller, last.Seller);
        }

        bool starts = !mayBuy && !maySell;
        order = starts ? new OpenOrder(fill, fill.Sign >= 0, fill.Sign <= 0) : new OpenOrder(fill, mayBuy, maySell);
        return starts;
    }

    private static bool Differ(string? broker, string? other) =>
        broker is not null && other is not null && broker != other;
}
