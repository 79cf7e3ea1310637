namespace MarketMicro.Tests.FlowMeasures;

internal static class Truth
{
    /// <summary>The estimate lies within four standard errors of the truth, and those are small.</summary>
    public static void IsRecovered(double truth, double? estimate, double? error)
    {
        Assert.InRange(error!.Value, double.Epsilon, truth / 4);
        Assert.Equal(truth, estimate!.Value, 4 * error.Value);
    }
}
