using MarketMicro.Numerics;

namespace MarketMicro.Tests.Impact;

public class FalseDiscoveryTests
{
    [Fact]
    public void A_q_value_is_the_least_rate_at_which_its_test_is_kept()
    {
        // By rank, p * 5 / rank is 0.005, 0.075, 0.0667, 0.25 and 0.9.
        double[] qValues = FalseDiscovery.QValues([0.04, 0.9, 0.001, 0.2, 0.03], 5);

        Assert.Equal([0.0667, 0.9, 0.005, 0.25, 0.0667], qValues.Select(q => Math.Round(q, 4)));
    }

    [Fact]
    public void Tests_that_are_left_out_still_count() =>
        Assert.Equal([0.125, 1], FalseDiscovery.QValues([1.0 / 1024, 0.5], 128));
}
