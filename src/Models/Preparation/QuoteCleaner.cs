using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Preparation;

/// <summary>
/// Removes quotes by the rules of Barndorff-Nielsen, Hansen, Lunde and Shephard (2009), and counts them over all the
/// tapes that it is given. The rule for wide quotes looks at the whole day, and that for outliers 25 quotes ahead.
/// </summary>
/// <param name="maximumSpread">The widest spread, in the day's median spreads.</param>
/// <param name="maximumDeviation">How far a midpoint may lie from its neighbours' median, in their deviations.</param>
internal sealed class QuoteCleaner(
    double maximumSpread, double maximumDeviation, IReadOnlyCollection<QuoteCleaningRule> spared)
{
    public const double DefaultMaximumSpread = 50;
    public const double DefaultMaximumDeviation = 10;

    private const int Neighbours = 50;
    private const int FewestNeighbours = 4;

    /// <summary>
    /// The least that a usual spread counts for, as a share of the price. Where the tick is tiny, as in bitcoin, sound
    /// quotes are often hundreds of ticks wide.
    /// </summary>
    private const double LeastSpread = 1e-4;

    public QuoteCleaningReport Report { get; } = new();

    public Tape Clean(Tape tape, CancellationToken cancellation)
    {
        bool[] keep = new bool[tape.Count];
        TradingHours hours = tape.Hours;
        double[] bids = tape.Numbers(Field.Bid)!.Snapped;
        double[] asks = tape.Numbers(Field.Ask)!.Snapped;
        Report.Count += tape.Count;
        foreach (Series day in tape.WithHours(hours.Inherited).BySymbolAndDay())
        {
            cancellation.ThrowIfCancellationRequested();
            List<int> rows = [.. Enumerable.Range(0, day.Count).Select(day.Row)];
            Report.OutsideSession +=
                hours.CanExclude ? rows.RemoveAll(row => !hours.Contains(tape.WallClock![row])) : 0;
            Report.OneSided += Apply(QuoteCleaningRule.OneSided, () => rows.RemoveAll(row => double.IsNaN(Width(row))));
            Report.Crossed += Apply(QuoteCleaningRule.Crossed, () => rows.RemoveAll(row => Width(row) < 0));
            double usual = Math.Max(
                rows.Select(Width).Where(width => width > 0).DefaultIfEmpty().Median(),
                LeastSpread * rows.Select(row => Math.Abs(Middle(row))).Where(double.IsFinite).Median());
            double widest = Decimals.Snap(maximumSpread * usual);
            Report.Wide += Apply(QuoteCleaningRule.Wide, () => rows.RemoveAll(row => Width(row) > widest));
            Report.Outlier += Apply(QuoteCleaningRule.Outlier, () => RemoveOutliers(rows, Middle, usual));
            rows.ForEach(row => keep[row] = true);
        }

        return tape.Where(row => keep[row]);

        double Width(int row) => Decimals.Difference(asks[row], bids[row]);

        double Middle(int row) => (bids[row] + asks[row]) / 2;
    }

    private static void Insert(List<double> sorted, double value) =>
        sorted.Insert(sorted.BinarySearch(value) is var place && place < 0 ? ~place : place, value);

    private int Apply(QuoteCleaningRule rule, Func<int> remove) => spared.Contains(rule) ? 0 : remove();

    /// <summary>Neighbours that stand still have no deviation, so it counts for at least the usual spread.</summary>
    private int RemoveOutliers(List<int> rows, Func<int, double> middle, double usualSpread)
    {
        List<int> whole = rows.FindAll(row => !double.IsNaN(middle(row)));
        double[] middles = [.. whole.Select(middle)];
        var outliers = new HashSet<int>();
        var window = new List<double>();
        for (int i = 0, from = 0, to = 0; i < middles.Length && middles.Length > FewestNeighbours; i++)
        {
            for (; to < Math.Min(i + (Neighbours / 2) + 1, middles.Length); to++)
            {
                Insert(window, middles[to]);
            }

            for (; from < i - (Neighbours / 2); from++)
            {
                window.RemoveAt(window.BinarySearch(middles[from]));
            }

            double median = window[window.Count / 2];
            double distance = Math.Abs(middles[i] - median);
            if (distance > maximumDeviation * usualSpread
                && distance > maximumDeviation * (Deviations(window, median) - distance) / (window.Count - 1))
            {
                outliers.Add(whole[i]);
            }
        }

        return rows.RemoveAll(outliers.Contains);

        static double Deviations(List<double> values, double from) => values.Sum(value => Math.Abs(value - from));
    }
}
