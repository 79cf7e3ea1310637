namespace MarketMicro.Tapes;

/// <summary>Whether one symbol's rows on two tapes are one series, judged by names, times and prices.</summary>
/// <param name="Doubt">Why the tapes are kept apart although something suggests that they belong together.</param>
/// <param name="Step">How far the log price moves from the one tape to the other.</param>
internal readonly record struct Continuation(bool Joins, string? Doubt, double Step)
{
    /// <summary>A pause after which like prices are no sign of one instrument.</summary>
    public const long LongPause = 30 * TimeSpan.TicksPerDay;

    /// <summary>Stamps may step back by this much across a cut.</summary>
    private const long Grace = TimeSpan.TicksPerSecond;

    // The steps in price that always join, whatever the tapes' own moves, from the weakest evidence to the strongest.
    private const double SameDayStep = 0.001;
    private const double SimilarNameStep = 0.05;
    private static readonly double SameNameStep = Math.Log(2);
    private static readonly double SameSymbolStep = Math.Log(5);

    private const string Overlapping = "they overlap in time";

    /// <param name="largestMove">The largest change of log price that the series is known to have made.</param>
    public static Continuation Judge(Extent one, Extent other, Likeness names, bool hasSymbol, double largestMove)
    {
        (Extent earlier, Extent later) = (one.First, one.Last).CompareTo((other.First, other.Last)) <= 0
            ? (one, other)
            : (other, one);
        double step = Math.Abs(later.Opening - earlier.Closing) is >= 0 and double known ? known : 0;
        double range = Math.Max(one.High - one.Low, other.High - other.Low);
        bool IsWithin(double floor, double moves) => step <= double.MaxNumber(floor, 2 * moves);

        long shortest = Math.Min(one.Last - one.First, other.Last - other.First);
        long overlap = one.Overlap(other);
        if (overlap > Grace || 2 * overlap > shortest)
        {
            // The parts of a file that is out of time order overlap, so that says nothing against them.
            bool shuffled = names == Likeness.Same && (one.IsShuffled || other.IsShuffled);
            return shuffled && (hasSymbol || IsWithin(SameNameStep, range)) ? new(true, null, step)
                : new(false, hasSymbol || names == Likeness.Same ? Overlapping : null, step);
        }

        bool joins = (names, hasSymbol) switch
        {
            (Likeness.Different, true) => IsWithin(SameSymbolStep, largestMove),
            (_, true) => true,
            (Likeness.Same, _) => IsWithin(SameNameStep, largestMove),
            (Likeness.Similar, _) => later.First > 0 && -overlap <= LongPause
                && IsWithin(SimilarNameStep, double.MaxNumber(range / 2, largestMove)),
            _ => RunsOn(earlier, later) && IsWithin(SameDayStep, largestMove),
        };
        const long LongWeekend = 5 * TimeSpan.TicksPerDay;
        string? doubt = joins ? null
            : hasSymbol || names == Likeness.Same ? "their prices do not join"
            : names == Likeness.Similar && IsWithin(SameNameStep, 0) ? "they do not plainly follow each other"
            : later.First > 0 && -overlap < LongWeekend && IsWithin(SameDayStep, range / 2) ? "their names differ"
            : null;
        return new(joins, doubt, step);
    }

    /// <summary>Whether two busy tapes follow each other with no more than an ordinary wait between them.</summary>
    private static bool RunsOn(Extent earlier, Extent later)
    {
        const int FewestRows = 30;
        const int MeanWaits = 20;
        double meanWait = Math.Max(
            (double)(earlier.Last - earlier.First) / earlier.Count, (double)(later.Last - later.First) / later.Count);
        return later.First > 0 && Math.Min(earlier.Count, later.Count) >= FewestRows && earlier.SharesDayWith(later)
            && later.First - earlier.Last <= MeanWaits * meanWait;
    }
}
