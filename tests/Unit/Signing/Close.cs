namespace MarketMicro.Tests.Signing;

internal static class Close
{
    public static void Each(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => a.Equals(b) || Math.Abs(a - b) <= tolerance);

    /// <param name="share">The tolerance, as a share of the expected value.</param>
    public static void Within(double share, double expected, double? actual) =>
        Assert.Equal(expected, Assert.NotNull(actual), Math.Abs(share * expected));
}
