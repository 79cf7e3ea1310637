using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Decides, without quotes, which side began each trade.</summary>
internal static class Signer
{
    /// <summary>Signs one symbol's day. Where the method cannot be fitted, the tick rule stands in.</summary>
    public static SignedTrades Sign(
        Series day, SignMethod method, SigningSettings settings, CancellationToken cancellation) => method switch
        {
            SignMethod.Auto => new TapeSigner(method, settings).Sign([day], cancellation)[0],
            SignMethod.Flow => FlowSigner.Sign(day, settings.Causal, cancellation),
            SignMethod.RegimeSwitching => RegimeSwitching.Sign(day.Prices, day.Times, settings, cancellation),
            SignMethod.Approximation => Approximation.Sign(day.Prices, day.Times, settings, cancellation),
            SignMethod.Gibbs => GibbsSampler.Sign(day.Prices, settings, cancellation),
            SignMethod.Tick => TickSigner.Sign(day.Prices),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    /// <summary>The tape with the results for all of its days as four more columns.</summary>
    public static Tape Annotate(Tape tape, IReadOnlyList<Series> days, IReadOnlyList<SignedTrades> signed)
    {
        double[] buys = Collect(tape, days, day => signed[day].BuyProbabilities);
        return tape.WithOrigins([.. Enumerable.Repeat(SignOrigin.Prices, tape.Count)], buys).Annotate(
            "Signed",
            new(Field.Sign, new SignColumn(Collect(tape, days, day => signed[day].Signs))),
            new(SignOrigins.BuyProbability, new NumberColumn(buys)),
            new("EfficientPrice", new NumberColumn(Collect(tape, days, day => signed[day].EfficientPrices))),
            new("HalfSpread", new NumberColumn(Collect(tape, days, day => signed[day].HalfSpreads))));
    }

    /// <summary>A <see cref="BestSigns.Guess"/>: what <see cref="SignMethod.Auto"/> says of these days.</summary>
    public static (sbyte[] Signs, double[] BuyProbabilities)[] Guess(
        IReadOnlyList<Series> days, CancellationToken cancellation) =>
        Array.ConvertAll(
            new TapeSigner(SignMethod.Auto, new SigningSettings()).Sign(days, cancellation),
            day => (day.Signs, day.BuyProbabilities));

    private static T[] Collect<T>(Tape tape, IReadOnlyList<Series> days, Func<int, T[]> valuesOfDay)
    {
        if (days is [{ IsWholeTape: true }])
        {
            return valuesOfDay(0);
        }

        var column = new T[tape.Count];
        for (int day = 0; day < days.Count; day++)
        {
            days[day].Scatter(valuesOfDay(day), column);
        }

        return column;
    }
}
