using MarketMicro.Numerics;

namespace MarketMicro.Inventory;

/// <summary>The totals of some of a member's legs. Volumes stay exact decimals, so flat is exactly 0.</summary>
internal struct Book
{
    private double _bought;
    private double _sold;
    private double _paid;
    private double _received;

    public int Count { get; private set; }

    /// <summary>The legs whose trade has a sign.</summary>
    public int Signed { get; private set; }

    /// <summary>The legs on the aggressor's side.</summary>
    public int Initiated { get; private set; }

    public readonly double Volume => Decimals.Snap(_bought + _sold);

    /// <summary>Bought less sold.</summary>
    public readonly double Net => Decimals.Difference(_bought, _sold);

    /// <summary>The volume of the larger side: what goes in and out once the rest is closed.</summary>
    public readonly double RoundTrips => Math.Max(_bought, _sold);

    public readonly double? InitiatedShare => ((double)Initiated / Signed).OrNull();

    public readonly double? AveragePrice => Decimals.Snap((_paid + _received) / Volume).OrNull();

    public void Add(Market market, int trade, int side)
    {
        double size = market.Size(trade);
        int sign = market.Sign(trade);
        ref double volume = ref side > 0 ? ref _bought : ref _sold;
        ref double value = ref side > 0 ? ref _paid : ref _received;
        volume = double.IsInteger(size) ? volume + size : Decimals.Snap(volume + size);
        value += size * market.Price(trade);
        Count++;
        Signed += sign != 0 ? 1 : 0;
        Initiated += sign == side ? 1 : 0;
    }

    /// <summary>Sales less purchases, with what is left valued at the given price.</summary>
    public readonly double Profit(double closingPrice) =>
        Decimals.Difference(_received + (Math.Max(Net, 0) * closingPrice), _paid - (Math.Min(Net, 0) * closingPrice));
}
