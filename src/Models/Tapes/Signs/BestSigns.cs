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
    /// <summary>Signs whole symbol-days from their prices, and gives each trade's probability of being a buy.</summary>
    public delegate (sbyte[] Signs, double[] BuyProbabilities)[] Guess(
        IReadOnlyList<Series> days, CancellationToken cancellation);

    /// <summary>The tape with the best signs as its Sign, or with no Sign if there is none to be had.</summary>
    /// <param name="guess">Signs the days that have neither signs nor quotes. By default they have none.</param>
    /// <param name="fillGaps">Whether a quote also signs the unsigned trades of a day that has signs.</param>
    /// <returns>The same tape if its signs are the best already.</returns>
    public static Tape Of(Tape tape, CancellationToken cancellation, Guess? guess = null, bool fillGaps = false)
    {
        List<Series> days = tape.BySymbolAndDay();
        DaySigns?[] better = Work.Map(days, day => ByQuotes(day, fillGaps), cancellation);
        int[] open = [.. Enumerable.Range(0, days.Count).Where(day => better[day] is null && IsUnsigned(days[day]))];
        if (guess is not null && open.Length > 0)
        {
            foreach ((int day, var guessed) in open.Zip(guess([.. open.Select(day => days[day])], cancellation)))
            {
                better[day] = new DaySigns(guessed.Signs, FromPrices(days[day]), guessed.BuyProbabilities);
            }
        }

        sbyte[]? given = tape.Signs(Field.Sign)?.Values;
        if (Array.TrueForAll(better, day => day is null))
        {
            return given is null || given.AsSpan().ContainsAnyExcept((sbyte)0) ? tape : WithSigns(tape, null);
        }

        sbyte[] signs = given?.ToArray() ?? new sbyte[tape.Count];
        SignOrigin[] origins = tape.Origins()?.ToArray() ?? new SignOrigin[tape.Count];
        double[] buys = tape.BuyProbabilities()?.ToArray() ?? NumberColumn.Blank(tape.Count);
        foreach ((Series day, DaySigns? improved) in days.Zip(better))
        {
            if (improved is not null)
            {
                day.Scatter(improved.Signs, signs);
                day.Scatter(improved.Origins, origins);
            }

            if (improved?.BuyProbabilities is { } guessed)
            {
                day.Scatter(guessed, buys);
            }
        }

        return WithSigns(tape, new SignColumn(signs)).WithOrigins(origins, buys);
    }

    private static bool IsUnsigned(Series day) => !day.Signs.ContainsAnyExcept((sbyte)0);

    private static SignOrigin[] FromPrices(Series day) => [.. Enumerable.Repeat(SignOrigin.Prices, day.Count)];

    /// <returns>Null where no quote has a say.</returns>
    private static DaySigns? ByQuotes(Series day, bool fillGaps)
    {
        if (!day.Tape.Has(Field.Bid) || !day.Tape.Has(Field.Ask))
        {
            return null;
        }

        bool unsigned = IsUnsigned(day);
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<double> bids = day.Bids;
        ReadOnlySpan<double> asks = day.Asks;
        sbyte[] ticks = TickRule.Signs(prices);
        sbyte[] signs = unsigned ? ticks : day.Signs.ToArray();
        SignOrigin[] origins = unsigned ? FromPrices(day)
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

    private sealed record DaySigns(sbyte[] Signs, SignOrigin[] Origins, double[]? BuyProbabilities = null);
}
