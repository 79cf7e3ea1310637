using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>
/// Gathers lessons from a user's tapes. A sign is known if it is the input's own, or if the trade lies off its
/// quote's midpoint. Days without any are let go, so that a week of quotes may come among years of trades.
/// </summary>
internal sealed class KnownSigns
{
    private readonly Dictionary<(int, string?), List<Lesson>> _series = [];
    private readonly List<string?> _sources = [];
    private long _quoted;

    public long Trades { get; private set; }

    /// <summary>The trades whose sign is known.</summary>
    public long Count { get; private set; }

    public string? Source => Sources.Describe(_sources);

    /// <param name="truth">True signs beside the tape's own, which come first.</param>
    public void Add(Tape tape, SignColumn? truth)
    {
        Trades += tape.Count;
        foreach (Series day in tape.BySymbolAndDay())
        {
            sbyte[] signs = SignsOf(day, truth);
            if (signs.Count(sign => sign != 0) is > 0 and int known)
            {
                Count += known;
                _sources.Add(day.Source);
                _series.TryAdd(day.Key, []);
                _series[day.Key].Add(Lesson.Of(day, signs));
            }
        }
    }

    /// <summary>One for each series, or more where only some of its days have sizes.</summary>
    public IEnumerable<Lesson> Lessons() =>
        from series in _series.OrderBy(series => series.Key.Item1).ThenBy(s => s.Key.Item2, StringComparer.Ordinal)
        from days in series.Value.OrderBy(day => day.Trades.Times.FirstOrDefault())
            .GroupBy(day => day.Trades.Sizes is [])
        select new Lesson(
            Stretch.Of(
                [.. days.SelectMany(day => day.Trades.Prices)], [.. days.SelectMany(day => day.Trades.Times)],
                [.. days.SelectMany(day => day.Trades.Sizes)], [.. days.SelectMany(day => day.Trades.Opens)]),
            [.. days.SelectMany(day => day.Truth)]);

    public override string ToString() => $"Of {Trades} trades, {Count - _quoted} have a true sign, and {_quoted} more "
        + "are signed by their quotes.";

    private sbyte[] SignsOf(Series day, SignColumn? truth)
    {
        ReadOnlySpan<sbyte> given = day.Signs;
        ReadOnlySpan<SignOrigin> origins = day.Gather(day.Tape.Origins());
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<double> bids = day.Bids;
        ReadOnlySpan<double> asks = day.Asks;
        sbyte[] signs = truth is null ? new sbyte[day.Count] : [.. day.Gather(truth.Values)];
        bool hasQuotes = !bids.IsEmpty && !asks.IsEmpty;
        for (int i = 0; i < signs.Length; i++)
        {
            // A sign from quotes is the tick rule's at the midpoint, so the quotes themselves are asked if they can be.
            SignOrigin origin = origins.IsEmpty ? SignOrigin.Exchange : origins[i];
            if (!given.IsEmpty && given[i] != 0
                && (origin == SignOrigin.Exchange || (origin == SignOrigin.Quotes && !hasQuotes)))
            {
                signs[i] = given[i];
            }
            else if (signs[i] == 0 && hasQuotes)
            {
                signs[i] = QuoteRule.Side(prices[i], bids[i], asks[i]);
                _quoted += Math.Abs(signs[i]);
            }
        }

        return signs;
    }
}
