using MarketMicro.Numerics;

namespace MarketMicro.Tapes;

/// <summary>
/// The best signs at hand, with their origins. The exchange's signs and those from quotes stand. A sign from prices
/// gives way to Lee and Ready's wherever its trade has a usable quote.
/// </summary>
/// <remarks>
/// Each symbol's day is judged alone. On a day that has signs, a trade without one, such as an auction's, stays
/// without. Only what models read changes: the columns that scripts see stay as they came.
/// </remarks>
internal static class BestSigns
{
    /// <summary>The tape with the best signs as its Sign, or with no Sign if there is none to be had.</summary>
    /// <param name="guess">Signs a day that has neither signs nor quotes. By default such a day has none.</param>
    /// <param name="fillGaps">Whether a quote also signs the unsigned trades of a day that has signs.</param>
    /// <returns>The same tape if its signs are the best already.</returns>
    public static Tape Of(
        Tape tape, CancellationToken cancellation, Func<Series, sbyte[]>? guess = null, bool fillGaps = false)
    {
        List<Series> days = tape.BySymbolAndDay();
        DaySigns?[] better = Work.Map(days, day => Improve(day, guess, fillGaps), cancellation);
        sbyte[]? given = tape.Signs(Field.Sign)?.Values;
        if (Array.TrueForAll(better, day => day is null))
        {
            return given is null || given.AsSpan().ContainsAnyExcept((sbyte)0) ? tape : WithSigns(tape, null);
        }

        sbyte[] signs = given?.ToArray() ?? new sbyte[tape.Count];
        SignOrigin[] origins = tape.Origins()?.ToArray() ?? new SignOrigin[tape.Count];
        foreach ((Series day, DaySigns? improved) in days.Zip(better))
        {
            if (improved is not null)
            {
                day.Scatter(improved.Signs, signs);
                day.Scatter(improved.Origins, origins);
            }
        }

        return WithSigns(tape, new SignColumn(signs)).WithOrigins(origins);
    }

    /// <returns>Null where the day's signs stand.</returns>
    private static DaySigns? Improve(Series day, Func<Series, sbyte[]>? guess, bool fillGaps)
    {
        bool unsigned = !day.Signs.ContainsAnyExcept((sbyte)0);
        bool hasQuotes = day.Tape.Has(Field.Bid) && day.Tape.Has(Field.Ask);
        DaySigns? quoted = hasQuotes ? ByQuotes(day, unsigned, fillGaps) : null;
        return quoted is null && unsigned && guess is not null
            ? new DaySigns(guess(day), [.. Enumerable.Repeat(SignOrigin.Prices, day.Count)])
            : quoted;
    }

    /// <returns>Null where no quote has a say.</returns>
    private static DaySigns? ByQuotes(Series day, bool unsigned, bool fillGaps)
    {
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<double> bids = day.Bids;
        ReadOnlySpan<double> asks = day.Asks;
        sbyte[] ticks = TickRule.Signs(prices);
        sbyte[] signs = unsigned ? ticks : day.Signs.ToArray();
        SignOrigin[] origins = unsigned ? [.. Enumerable.Repeat(SignOrigin.Prices, day.Count)]
            : day.Tape.Origins() is { } marked ? day.Gather(marked).ToArray()
            : new SignOrigin[day.Count];
        bool changed = false;
        for (int i = 0; i < day.Count; i++)
        {
            bool open = origins[i] == SignOrigin.Prices || (fillGaps && signs[i] == 0);
            if (open && QuoteRule.IsUsable(bids[i], asks[i]))
            {
                sbyte side = QuoteRule.Side(prices[i], bids[i], asks[i]);
                signs[i] = side != 0 ? side : ticks[i];
                origins[i] = SignOrigin.Quotes;
                changed = true;
            }
        }

        return changed ? new DaySigns(signs, origins) : null;
    }

    private static Tape WithSigns(Tape tape, SignColumn? signs)
    {
        var fields = new Dictionary<Field, Column>(tape.Fields);
        fields.Remove(Field.Sign);
        if (signs is not null)
        {
            fields[Field.Sign] = signs;
        }

        return new Tape(tape.Named, fields, tape);
    }

    private sealed record DaySigns(sbyte[] Signs, SignOrigin[] Origins);
}
