using MarketMicro.Impact;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

public class RealImpactTests
{
    public static TheoryData<string> Tapes => [.. ImpactRuns.RealTapes];

    [Theory]
    [MemberData(nameof(Tapes))]
    public void Few_trades_are_flagged_all_is_finite_and_units_do_not_matter(string name)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        Tape tape = ImpactRuns.ReadReal(name);
        Tape rescaled = tape.With(Field.Price, (price, _) => price * 0.037).With(Field.Size, (size, _) => size / 7000);

        List<PriceJump> jumps = tape.Jumps();
        PriceImpact impact = tape.Impact();
        PriceImpact other = rescaled.Impact();

        Assert.InRange(jumps.Count, 0, tape.Count / 100);
        Assert.All(
            jumps.SelectMany(ImpactRuns.Numbers).Concat(impact.Numbers()),
            number => Assert.True(double.IsFinite(number)));
        Assert.Equal(
            jumps.Select(jump => (jump.Index, jump.Kind)), rescaled.Jumps().Select(jump => (jump.Index, jump.Kind)));
        Assert.Equal(impact.BuyPermanentBps!.Value, other.BuyPermanentBps!.Value, 1e-6);
        Assert.Equal(impact.SellTransitoryBps!.Value, other.SellTransitoryBps!.Value, 1e-6);
    }

    [Theory]
    [InlineData("signed/b3-option")]
    [InlineData("signed/wif-usdt")]
    public void Buying_raises_the_price_where_the_tick_is_large(string name)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        Tape tape = ImpactRuns.ReadReal(name);

        PriceImpact impact = tape.Impact(ImpactMethod.Auto);

        Assert.True(impact.BuyPermanentBps > 2 * impact.BuyPermanentStandardError);
        Assert.True(impact.SellPermanentBps < -2 * impact.SellPermanentStandardError);
        Assert.StartsWith(ImpactStatuses.Contradicted, tape.Impact().Status, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ImpactMethod.Auto)]
    [InlineData(ImpactMethod.Particle)]
    [InlineData(ImpactMethod.Kalman)]
    public void Buys_raise_the_value_of_a_Nasdaq_share_and_sells_lower_it(ImpactMethod method)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);

        PriceImpact impact = ImpactRuns.ReadReal("signed/nasdaq-amzn").Impact(method);

        Assert.True(impact.BuyPermanentBps > 0);
        Assert.True(impact.SellPermanentBps < 0);
    }
}
