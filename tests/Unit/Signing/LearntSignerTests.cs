using CsCheck;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;
using static MarketMicro.Tests.Signing.SigningCases;

namespace MarketMicro.Tests.Signing;

public class LearntSignerTests
{
    // Most prices repeat, so these trades go to the network and not to the Roll model's smoother.
    private static readonly RollSimulation CoarseGrid = new() { TickSize = 0.25, Persistence = 0.5, SplitFills = 0.2 };

    [Fact]
    public void A_market_that_it_never_saw_is_signed_better_than_by_the_tick_rule_or_by_flow()
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        Tape tape = RealData.Read("quotes/ibm-1990.csv");
        sbyte[] sides = [.. Enumerable.Range(0, tape.Count).Select(row => QuoteRule.Side(
            tape.Numbers(Field.Price)!.Snapped[row], tape.Numbers(Field.Bid)!.Snapped[row],
            tape.Numbers(Field.Ask)!.Snapped[row], QuoteSignMethod.Clnv))];
        double Accuracy(SignMethod method) => Scorecard.Of(Days(tape, sides), method).Accuracy;

        Assert.InRange(Accuracy(SignMethod.Auto) - Accuracy(SignMethod.Tick), 1, 100);
        Assert.InRange(Accuracy(SignMethod.Auto) - Accuracy(SignMethod.Flow), 0, 100);
    }

    [Fact]
    public void The_network_alone_signs_the_papers_simulation()
    {
        Series day = Simulate(20_000);
        var signer = new Inference(Network.Hindsight, SignWeights.Default.Hindsight);

        Assert.InRange(Exam.Of(signer, Lesson.Of(day, day.Truth()), 0, CancellationToken.None).Accuracy, 0.97, 1);
        Assert.InRange(Scorecard.Of([day], SignMethod.Auto).Accuracy, 98.5, 100);
    }

    [Fact]
    public void A_sweep_takes_its_direction_even_where_its_first_price_is_a_downtick()
    {
        // The quotes move freely. Every twentieth order starts a tick against its side, and takes two more prices.
        Series day = Simulate(2000, model: CoarseGrid with { EfficientVariance = 1e-5, SplitFills = 0 });
        List<(double Price, long Time, sbyte Sweep)> prints = [];
        foreach ((int order, sbyte sign) in day.Truth().Index())
        {
            prints.AddRange(order % 20 < 19
                ? [(day.Prices[order], day.Times[order], 0)]
                : from step in Enumerable.Range(-1, 3)
                  select (day.Prices[order - 1] + (0.25 * sign * step), day.Times[order], sign));
        }

        Series swept = Day([.. prints.Select(print => print.Price)], [.. prints.Select(print => print.Time)]);
        sbyte[] signs = swept.Sign(SignMethod.Auto).Signs;

        Assert.InRange(prints.Zip(signs).Count(pair => pair.First.Sweep == pair.Second), 270, 300);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Mirrored_prices_flip_the_signs_and_units_change_nothing(bool causal) =>
        Gen.Select(Gen.Int, Gen.Double[1e-4, 1e4], Gen.Double[1e-4, 1e4]).Check(
            draw =>
            {
                (int seed, double priceUnit, double sizeUnit) = draw;
                Series day = Simulate(1000, seed, CoarseGrid);
                Series rescaled = Day(
                    [.. day.Prices.ToArray().Select(price => priceUnit * price)], [.. day.Times],
                    [.. day.Sizes.ToArray().Select(size => sizeUnit * size)]);
                double[] buys = Buys([day], causal);

                Assert.Equal(buys.Select(buy => 1 - buy), Buys([day.WithPrices(price => 200 - price)], causal));
                Assert.All(buys.Zip(Buys([rescaled], causal)), pair => Assert.Equal(pair.First, pair.Second, 1e-4));
            },
            cases: 10);

    [Fact]
    public void The_causal_network_reads_nothing_later() => Gen.Select(Gen.Int, Gen.Int[1, 20_000]).Check(
        draw =>
        {
            (int seed, int cut) = draw;
            Tape tape = CoarseGrid.Generate(new(20_000) { Days = seed % 2 == 0 ? 1 : 900 }, new(seed), default);
            List<Series> first = tape.Where(row => row < cut).BySymbolAndDay();

            Assert.Equal(Buys(tape.BySymbolAndDay(), causal: true)[..cut], Buys(first, causal: true));
        },
        cases: 8);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_thin_market_is_remembered_across_midnight_however_its_days_come(bool causal)
    {
        Tape tape = CoarseGrid.Generate(new(1500) { Days = 500 }, new(), CancellationToken.None);
        List<Series> days = tape.BySymbolAndDay();
        var signer = new LearntSigner(SignWeights.Default, causal);
        sbyte[] truth = tape.BySymbol()[0].Truth();
        int Right(IEnumerable<double> buys) => buys.Zip(truth).Count(pair => pair.First >= 0.5 == pair.Second > 0);

        double[] together = Buys(days, causal);

        Assert.Equal(together, days.SelectMany(day => signer.Sign([day], default)[0].BuyProbabilities));
        Assert.InRange(Right(together) - Right(days.SelectMany(day => Buys([day], causal))), 100, 1500);
    }

    [Fact]
    public void A_busy_market_that_closed_starts_each_day_anew()
    {
        List<Series> days = CoarseGrid.Generate(new(2000) { Days = 2 }, new(), CancellationToken.None).BySymbolAndDay();

        Assert.Equal(Buys(days, causal: false)[1000..], Buys([days[1]], causal: false));
    }

    [Fact]
    public void Any_numbers_give_probabilities() => Gen.Int.Check(
        seed =>
        {
            var random = new RandomSource(seed);
            double[] odd = [0, double.NaN, 1e-300, 1e300, 1e-9, 1, 1, 1e9];
            double[] prices = [.. Enumerable.Range(0, 300).Select(_ => odd[random.Next(2, odd.Length)])];
            double[] sizes = [.. prices.Select(_ => odd[random.Next(odd.Length)])];
            long[] times = [.. prices.Select(_ => (long)Math.Pow(10, 11 * random.NextDouble())).Order()];

            Assert.All(Buys([Day(prices, times, sizes)], seed % 2 == 0), buy => Assert.InRange(buy, 0, 1));
        },
        cases: 20);

    private static double[] Buys(IReadOnlyList<Series> days, bool causal) =>
    [
        .. new LearntSigner(SignWeights.Default, causal).Sign(days, CancellationToken.None)
            .SelectMany(day => day.BuyProbabilities),
    ];
}
