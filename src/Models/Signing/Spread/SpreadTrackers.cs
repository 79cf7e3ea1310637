using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>A <see cref="SpreadTracker"/> for each series that one command is given, batch after batch.</summary>
internal sealed class SpreadTrackers(bool causal)
{
    private readonly Dictionary<(int Instrument, string? Symbol), SpreadTracker> _trackers = [];

    /// <summary>Overwrites the efficient prices and half-spreads from the buy probabilities.</summary>
    /// <param name="days">Whole symbol-days, each symbol's in order of time.</param>
    public void Fill(IReadOnlyList<Series> days, IReadOnlyList<SignedTrades> signed, CancellationToken cancellation)
    {
        var series = Enumerable.Range(0, days.Count).GroupBy(day => TrackerOf(days[day])).ToList();
        Work.For(series.Count, FillSeries, cancellation);

        void FillSeries(int index)
        {
            foreach (int day in series[index])
            {
                cancellation.ThrowIfCancellationRequested();
                series[index].Key.Fill(days[day], signed[day]);
            }
        }
    }

    private SpreadTracker TrackerOf(Series day) =>
        _trackers.GetValueOrDefault(day.Key) ?? (_trackers[day.Key] = new SpreadTracker(causal));
}
