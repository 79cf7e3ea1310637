namespace MarketMicro.Intensity;

/// <summary>
/// Finds bursts in the time that a run of trades takes. It counts trades and not stamps, so it sees a burst in a market
/// that trades in every second anyway. The properties are the whole state.
/// </summary>
/// <remarks>
/// A run must be rare twice: among the fastest runs of the past, and against the three runs before it. The second keeps
/// a market that gathers pace by degrees, as towards the close, from being news.
/// </remarks>
internal sealed class Runs
{
    private const int MarksInRun = 8;
    private const int FewestMarks = MarksInRun + 5;
    private const int MostMarks = (4 * MarksInRun) + 1;

    /// <summary>The symbol's seconds of trading at every so many trades, oldest first.</summary>
    public List<double> Marks { get; init; } = [];

    /// <summary>The ticks of the marks in the latest run.</summary>
    public List<long> Times { get; init; } = [];

    public Peaks Speeds { get; init; } = new();

    public bool IsSound() =>
        Marks is { Count: <= MostMarks } && Times?.Count == Math.Min(Marks.Count, MarksInRun + 1)
        && Times.All(time => time >= 0 && time <= DateTime.MaxValue.Ticks) && Speeds?.IsSound() == true;

    /// <summary>Sets a mark at the past's latest trade, and returns the burst that it completes, if any.</summary>
    /// <param name="stride">The trades from mark to mark.</param>
    /// <param name="level">The chance below which a run is a burst.</param>
    /// <param name="grain">The seconds within which the spacing of trades says nothing.</param>
    public Finding? Mark(SymbolPast past, long time, int stride, double level, double grain)
    {
        Push(Marks, past.Elapsed, MostMarks);
        Push(Times, time, MarksInRun + 1);
        if (Marks.Count < FewestMarks)
        {
            return null;
        }

        int length = MarksInRun * stride;
        int start = Marks.Count - 1 - MarksInRun;
        double observed = Marks[^1] - Marks[start];
        double expected = (Marks[start] - Marks[0]) / start * MarksInRun;
        double slowest = observed + grain;
        double byPast = Speeds.Add(1 / slowest, past.Trades, length);
        double probability = Math.Max(byPast, slowest * slowest / (expected * expected * length));
        if (probability >= level)
        {
            return null;
        }

        Speeds.IsFound = true;
        return new Finding(IntensityAlertKind.Burst, Times[0], length, observed, expected, probability);
    }

    private static void Push<T>(List<T> list, T item, int most)
    {
        if (list.Count == most)
        {
            list.RemoveAt(0);
        }

        list.Add(item);
    }
}
