using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.FlowMeasures;

public class FlowImpactTests
{
    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 1)]
    [InlineData(false, 3)]
    public void Hasbrouck_recovers_the_truth_with_or_without_quotes(bool quoted, int fills)
    {
        var market = new Market { Rho = 0.5, Quoted = quoted, Fills = fills };

        var impact = (HasbrouckImpact)new FlowImpactEstimator().Measure(market.Trade());

        Assert.Equal((Statuses.Ok, quoted), (impact.Status, impact.UsesQuotes));
        Truth.IsRecovered(0.1, impact.PermanentBps, impact.PermanentStandardError);
        Assert.Equal(0.75 / 1.75, impact.InformationShare!.Value, 0.1);
    }

    [Fact]
    public void Mrr_recovers_the_truth()
    {
        var impact = (MrrImpact)new FlowImpactEstimator(FlowImpactMethod.Mrr).Measure(new Market { Rho = 0.5 }.Trade());

        Truth.IsRecovered(0.01, impact.Theta, impact.ThetaStandardError);
        Truth.IsRecovered(0.02, impact.Phi, impact.PhiStandardError);
        Assert.Equal(0.5, impact.Rho!.Value, 0.02);
    }

    [Fact]
    public void Glosten_and_Harris_recover_the_truth()
    {
        var impact = (GlostenHarrisImpact)new FlowImpactEstimator(FlowImpactMethod.GlostenHarris)
            .Measure(new Market { PerShare = 1e-4 }.Trade());

        Truth.IsRecovered(0.01, impact.Z0, impact.Z0StandardError);
        Truth.IsRecovered(1e-4, impact.Z1, impact.Z1StandardError);
        Truth.IsRecovered(0.02, impact.C0, impact.C0StandardError);
    }

    [Fact]
    public void Kyle_recovers_the_truth()
    {
        // A million buys 1,000 shares, which raise the price of 1,000 by 0.1.
        var impact = (KyleImpact)new FlowImpactEstimator(FlowImpactMethod.Kyle)
            .Measure(new Market { Theta = 0, Phi = 0, PerShare = 1e-4 }.Trade());

        Truth.IsRecovered(1e-4, impact.Lambda, impact.LambdaStandardError);
    }

    [Fact]
    public void Amihud_puts_the_days_in_order_and_skips_those_without_value()
    {
        AmihudImpact impact = AmihudRatio.Measure([Day(3, 99, 5), Day(1, 100, 1), Day(2, 110, 2), Day(4, 90, 0)]);

        Assert.Equal(((0.1 / 2) + (0.1 / 5)) / 2, impact.Illiquidity!.Value, 1e-12);

        static AmihudRatio.Day Day(int day, double close, double millions) =>
            new(new DateTime(2024, 1, day), 1, close, millions);
    }

    /// <summary>An order a second, whose surprise moves a value near 1,000 for good.</summary>
    private sealed record Market(double Theta = 0.01, double Phi = 0.02, double Rho = 0, double PerShare = 0)
    {
        private const int Orders = 30_000;

        public bool Quoted { get; init; }

        public int Fills { get; init; } = 1;

        public Series Trade()
        {
            var random = new RandomSource();
            var rows = new List<(long Time, double Price, double Size, sbyte Sign, double Midpoint)>();
            double value = 1000;
            sbyte before = 1;
            for (int order = 0; order < Orders; order++)
            {
                sbyte sign = (sbyte)(random.NextDouble() < (1 + Rho) / 2 ? before : -before);
                double size = random.Next(1, 200);
                double midpoint = value + (0.01 * random.NextNormal());
                value = midpoint + (Theta * (sign - (Rho * before))) + (PerShare * sign * size);
                long time = SignedFlow.Open + (order * TimeSpan.TicksPerSecond);
                rows.AddRange(Enumerable.Repeat((time, value + (Phi * sign), size / Fills, sign, midpoint), Fills));
                before = sign;
            }

            return SignedFlow.Series(
                [.. rows.Select(row => row.Time)], [.. rows.Select(row => row.Price)],
                [.. rows.Select(row => row.Size)], [.. rows.Select(row => row.Sign)],
                Quoted ? [Quotes(Field.Bid, -0.03), Quotes(Field.Ask, 0.03)] : []);

            NamedColumn Quotes(Field side, double offset) =>
                new(side, new NumberColumn([.. rows.Select(row => row.Midpoint + offset)]));
        }
    }
}
