using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Signing;

/// <summary>Tapes whose true signs stand in a column named <c>TrueSign</c>, which no signer reads.</summary>
internal static class SigningCases
{
    public static IReadOnlyList<string> Markets { get; } =
    [
        "nasdaq-amzn", "cme-es", "shenzhen-share", "b3-petr4", "b3-option", "coinbase-btc", "gemini-eth",
        "binance-btc-futures", "binance-xrp-eth", "wif-usdt",
    ];

    public static List<Series> Market(string name)
    {
        Tape tape = RealData.Read($"signed/{name}.csv", "TrueSign");
        return Days(tape, tape.Signs(Field.Sign)!.Values);
    }

    /// <summary>The symbol-days of a tape, cut down to what signers read and the given signs. 0 is unknown.</summary>
    public static List<Series> Days(Tape tape, sbyte[] truth) => Tape.Of(
    [
        .. tape.Fields.Where(field => field.Key is Field.Time or Field.Price or Field.Size or Field.Symbol)
            .Select(field => new NamedColumn(field.Key, field.Value)),
        new("TrueSign", new SignColumn(truth)),
    ]).BySymbolAndDay();

    public static Series Simulate(int count, int seed = 1, RollSimulation? model = null) =>
        (model ?? new()).Generate(new SimulationFrame(count), new RandomSource(seed), default).BySymbol()[0];

    /// <summary>A day of the columns given.</summary>
    public static Series Day(double[] prices, long[]? times = null, double[]? sizes = null, sbyte[]? truth = null)
    {
        (string Name, Column? Values)[] columns =
        [
            ("Price", new NumberColumn(prices)),
            ("Time", times is null or [] ? null : new TimeColumn(times, isUtc: false)),
            ("Size", sizes is null or [] ? null : new NumberColumn(sizes)),
            ("TrueSign", truth is null ? null : new SignColumn(truth)),
        ];
        var tape = Tape.Of(
            [.. columns.Where(c => c.Values is not null).Select(c => new NamedColumn(c.Name, c.Values!))]);
        return new Series(tape, null, 0, prices.Length);
    }

    public static Series WithoutTimes(this Series day) =>
        Day([.. day.Prices], null, [.. day.Sizes], day.Truth());

    public static Series WithPrices(this Series day, Func<double, double> convert) =>
        Day([.. day.Prices.ToArray().Select(convert)], [.. day.Times], [.. day.Sizes]);

    public static sbyte[] Truth(this Series day) => [.. day.Gather(((SignColumn)day.Tape.Find("TrueSign")!).Values)];

    public static SignedTrades Sign(this Series day, SignMethod method, SigningSettings? settings = null) =>
        Signer.Sign(day, method, settings ?? new(), CancellationToken.None);

    public static RollSpread Measure(this Series day, SpreadMethod method, SigningSettings? settings = null) =>
        SpreadEstimator.Measure(day, method, settings ?? new(), CancellationToken.None);
}
