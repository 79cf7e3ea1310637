using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

/// <summary>The models run on a tape of one symbol, as the commands run them.</summary>
internal static class ImpactRuns
{
    public static readonly JumpSettings Defaults = new();

    public static readonly string[] RealTapes =
    [
        "signed/nasdaq-amzn", "signed/cme-es", "signed/shenzhen-share", "signed/b3-petr4", "signed/b3-option",
        "signed/coinbase-btc", "signed/gemini-eth", "signed/binance-btc-futures", "signed/binance-xrp-eth",
        "signed/wif-usdt", "quotes/ibm-1990",
    ];

    public static Tape ReadReal(string name) => BestSigns.Of(
        RealData.Read($"{name}.csv", name.StartsWith("signed/", StringComparison.Ordinal) ? "TrueSign" : null),
        default);

    public static Tape Simulate(this ISimulation simulation, int count, int seed = 1, int days = 1) =>
        simulation.Generate(new SimulationFrame(count) { Days = days }, new RandomSource(seed), default);

    public static Observation[] Observe(this Tape tape) => [.. new TradeFeed(tape.BySymbol().Single()).Read(default)];

    public static List<PriceJump> Jumps(
        this Tape tape, JumpSettings? settings = null, JumpMethod method = JumpMethod.Order) =>
        JumpFinder.Find(tape.BySymbol().Single(), method, settings ?? Defaults, columns: null, default).Jumps;

    public static PriceImpact Impact(this Tape tape, ImpactMethod method = ImpactMethod.Particle) =>
        ImpactEstimator.Measure(
            tape.BySymbol().Single(), method, ImpactEstimator.DefaultSizeMultiple, Defaults, default);

    /// <summary>Every real number in a result.</summary>
    public static IEnumerable<double> Numbers(this object result) =>
        result.GetType().GetProperties().Select(property => property.GetValue(result)).OfType<double>();

    /// <summary>How many standard errors each coefficient lies from the truth, in the order of the terms.</summary>
    public static double[] Errors(this PriceImpact fit, ImpactSimulation truth) =>
    [
        (fit.Drift - truth.Drift)!.Value / fit.DriftStandardError!.Value,
        (fit.BuyPermanentSign - truth.BuyPermanentSign)!.Value / fit.BuyPermanentSignStandardError!.Value,
        (fit.SellPermanentSign - truth.SellPermanentSign)!.Value / fit.SellPermanentSignStandardError!.Value,
        (fit.BuyPermanentSize - truth.BuyPermanentSize)!.Value / fit.BuyPermanentSizeStandardError!.Value,
        (fit.SellPermanentSize - truth.SellPermanentSize)!.Value / fit.SellPermanentSizeStandardError!.Value,
        (fit.BuyTransitorySign - truth.TransitorySign)!.Value / fit.BuyTransitorySignStandardError!.Value,
        (fit.BuyTransitorySize - truth.BuyTransitorySize)!.Value / fit.BuyTransitorySizeStandardError!.Value,
        (fit.SellTransitorySize - truth.SellTransitorySize)!.Value / fit.SellTransitorySizeStandardError!.Value,
    ];
}
