using CsCheck;
using MarketMicro.Reports;

namespace MarketMicro.Tests.Reports;

public sealed class DrawingTests
{
    [Fact]
    public void Thinning_keeps_the_extremes_and_bounds_the_points() =>
        Gen.Select(Gen.Int[0, 3], Gen.Double[-5, 5]).Array[1, 5000].Check(
            steps =>
            {
                double place = 0;
                double[] places = [.. steps.Select(step => place += step.Item1)];
                double[] values = [.. steps.Select(step => step.Item2)];

                double[] kept = [.. Thinning.Extremes(places, values).Select(index => values[index])];

                Assert.Equal((values.Min(), values.Max()), (kept.Min(), kept.Max()));
                Assert.InRange(kept.Length, Math.Min(values.Length, Thinning.Buckets), 2 * (Thinning.Buckets + 1));
            },
            cases: 50);

    [Fact]
    public void A_weekend_takes_no_more_room_than_a_night()
    {
        long[] times = [.. from day in (int[])[4, 5, 8] from hour in (int[])[10, 15]
            select new DateTime(2024, 1, day, hour, 0, 0).Ticks];

        double[] places = Array.ConvertAll(times, new Timeline(times, "").Place);

        Assert.Equal([0, 18_000, 18_360, 36_360, 36_720, 54_720], places);
    }

    [Theory]
    [InlineData(1234567.8, "1,234,568")]
    [InlineData(0.000123456, "0.0001235")]
    [InlineData(-2.5e-9, "-2.5e-9")]
    public void Numbers_are_rounded_for_reading(double value, string expected) =>
        Assert.Equal(expected, Words.Number(value));
}
