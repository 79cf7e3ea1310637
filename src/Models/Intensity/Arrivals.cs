using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>The trades that end a wait: each order's first fill, unless within a moment of the last such.</summary>
/// <remarks>
/// The paper counts simultaneous trades as one. Orders within one moment, as in an auction, are simultaneous by the
/// tape's own measure, whatever their sides.
/// </remarks>
/// <param name="Starts">For each position of the series, whether its trade is an arrival.</param>
/// <param name="Moment">The longest gap between two fills of one order. Zero is a shared stamp.</param>
internal sealed record Arrivals(bool[] Starts, TimeSpan Moment)
{
    /// <param name="causal">Whether the moment is read from the gaps so far, and not from all.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Arrivals Of(Series trades, bool causal)
    {
        var fills = new Fills(trades, useSigns: !trades.HasGuessedSigns());
        OrderTracker? tracker = causal ? new OrderTracker() : null;
        TimeSpan moment = causal ? TimeSpan.Zero : Orders.MomentOf(fills.Times);
        bool[] starts = new bool[trades.Count];
        OpenOrder order = default;
        long latest = 0;
        for (int i = 0; i < starts.Length; i++)
        {
            moment = tracker?.Moment ?? moment;
            bool startsOrder = tracker?.Add(fills[i]) ?? OpenOrder.Advance(ref order, fills[i], moment.Ticks);
            starts[i] = i == 0 || (startsOrder && fills.Times[i] - latest > moment.Ticks);
            latest = starts[i] ? fills.Times[i] : latest;
        }

        return new Arrivals(starts, moment);
    }
}
