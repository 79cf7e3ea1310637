using CsCheck;
using MarketMicro.Inventory;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Inventory;

public sealed class InitiativeTests
{
    [Fact]
    public void Parties_that_say_nothing_leave_the_signers_probabilities() => Gen.Int.Check(seed =>
    {
        var random = new RandomSource(seed);
        double[] stated = [.. Enumerable.Range(0, 50).Select(_ => 0.001 + (0.998 * random.NextDouble()))];
        double[] prices = Array.ConvertAll(stated, _ => (double)random.Next(2));
        double[] buys = new double[stated.Length];

        new SignRuns(stated, prices).Smooth(new PartyModel(new Parties[50], new long[50], prices), buys);

        Assert.All(stated.Zip(buys), trade => Assert.Equal(trade.First, trade.Second, 1e-9));
    });

    [Fact]
    public void Smoothing_equals_the_sum_over_all_paths() => Gen.Int.Check(
        seed =>
        {
            const int Count = 8;
            var random = new RandomSource(seed);
            double[] prices = [.. Enumerable.Range(0, Count).Select(_ => (double)random.Next(2))];
            Parties[] parties = Array.ConvertAll(prices, _ => new Parties(random.Next(3), random.Next(3)));
            var model = new PartyModel(parties, new long[Count], prices);
            double[] buys = Array.ConvertAll(prices, _ => random.NextDouble());
            new SignRuns(buys, prices).Smooth(model, buys);
            model.Refit();

            new SignRuns([.. Enumerable.Repeat(0.5, Count)], prices).Smooth(model, buys);

            // Bit t + 1 of a path says whether trade t is a buy.
            int[] paths = [.. Enumerable.Range(0, 2 << Count)];
            Assert.All(Enumerable.Range(0, Count), trade => Assert.Equal(
                paths.Where(path => ((path >> (trade + 1)) & 1) == 1).Sum(Weight) / paths.Sum(Weight),
                buys[trade],
                1e-9));

            double Weight(int path) => Enumerable.Range(0, Count).Aggregate(1.0, (weight, trade) =>
            {
                SignPair pair = model.Likelihood(trade);
                double agree = trade > 0 && prices[trade] == prices[trade - 1] ? 7 : 1;
                return weight * ((path >> trade) & 3) switch
                {
                    0 => agree * pair.SellSell,
                    1 => pair.BuySell,
                    2 => pair.SellBuy,
                    _ => agree * pair.BuyBuy,
                };
            });
        },
        cases: 10);

    [Fact]
    public void A_weak_signers_pull_towards_one_half_is_corrected()
    {
        // A initiates nine in ten of its trades, and the signer is right three times in four, as it says.
        var random = new RandomSource(1);
        const int Count = 8000;
        int[] buyers = new int[Count];
        int[] sellers = new int[Count];
        double[] buys = new double[Count];
        for (int trade = 0; trade < Count; trade++)
        {
            int aggressor = random.NextDouble() < 0.27 ? 0 : random.Next(1, 11);
            int passive = aggressor != 0 && random.NextDouble() < 0.03 / 0.73 ? 0 : random.Next(1, 11);
            bool isBuy = random.NextSign() > 0;
            buyers[trade] = isBuy ? aggressor : passive;
            sellers[trade] = isBuy ? passive : aggressor;
            buys[trade] = (random.NextDouble() < 0.75) == isBuy ? 0.75 : 0.25;
        }

        string[] names = [.. "ABCDEFGHIJK".Select(name => $"{name}")];
        long[] times = [.. Enumerable.Range(0, Count).Select(trade => DateTime.UnixEpoch.AddSeconds(trade).Ticks)];
        Tape tape = Tape.Of(
                new(Field.Time, new TimeColumn(times, isUtc: true)),
                new(Field.Price, new NumberColumn([.. Enumerable.Range(1, Count).Select(price => (double)price)])),
                new(Field.Sign, new SignColumn(Array.ConvertAll(buys, buy => (sbyte)Math.Sign(buy - 0.5)))),
                new(Field.Buyer, new LabelColumn(buyers, names)),
                new(Field.Seller, new LabelColumn(sellers, names)))
            .WithOrigins([.. Enumerable.Repeat(SignOrigin.Prices, Count)], buys);
        Member member = new Floorsheet(tape).Members(tape.BySymbol()[0], ["A"])[0];

        Assert.Equal(0.9, Share(unweighted: false), 0.04);
        Assert.Equal(0.7, Share(unweighted: true), 0.03);

        double Share(bool unweighted) =>
            TraderProfile.Measure(member, new() { Unweighted = unweighted })[0].Result.InitiatedShare!.Value;
    }

    [Fact]
    public void Guessed_shares_of_real_brokers_are_near_the_true_ones()
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        Tape tape = RealData.Read("brokers/b3-options.csv");
        ILookup<string, MarketMakerDay> truth = WholeMarket.TraderDays(tape).ToLookup(day => day.Trader);
        ILookup<string, MarketMakerDay> guess =
            WholeMarket.TraderDays(tape.Only(tape.Fields.Keys.Except([Field.Sign]))).ToLookup(day => day.Trader);

        double error = truth.Where(days => days.Sum(day => day.Count) >= 100)
            .Average(days => Math.Abs(Share(days) - Share(guess[days.Key])));

        Assert.InRange(error, 0, 0.05);

        static double Share(IEnumerable<MarketMakerDay> days) =>
            days.Sum(day => day.Count * (day.InitiatedShare ?? 0)) / days.Sum(day => day.Count);
    }
}
