using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>
/// A running estimate of the half-spread: half of the recent moves, each weighted by the probability that it was a
/// bounce from one quote to the other. It is a share of the price, so that it survives a jump.
/// </summary>
internal struct BounceSpread
{
    // The number of bounces that the estimate remembers.
    private const double Memory = 20;

    // A move counts as at most this many spreads, since a longer one is mostly news.
    private const double LongestBounce = 3;

    private double _share;
    private double _bounces;

    /// <summary>The half-spread over the efficient price. NaN until the price has moved.</summary>
    public readonly double Share => _bounces > 0 ? _share : double.NaN;

    public readonly bool IsSettled => _bounces >= Memory;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<double> prices, int trade, SignChain chain)
    {
        if (trade == 0 || prices[trade] == prices[trade - 1])
        {
            return;
        }

        double share = Math.Abs(prices[trade] - prices[trade - 1]) / (prices[trade] + prices[trade - 1]);
        double weight = chain.WaysInto(trade).Bounce + 1e-9;
        share = _bounces > 1 && share > LongestBounce * _share ? LongestBounce * _share : share;
        _bounces = _bounces + weight < Memory ? _bounces + weight : Memory;
        _share += weight / _bounces * (share - _share);
    }
}
