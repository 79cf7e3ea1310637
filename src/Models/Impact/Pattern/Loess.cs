namespace MarketMicro.Impact;

/// <summary>Cleveland's smoother: at each point, a line through the nearest quarter of the points.</summary>
internal static class Loess
{
    private const double Span = 0.25;
    private const int FewestNeighbours = 5;

    /// <summary>
    /// Points whose value is not finite are passed over and keep it. No result leaves the range of its neighbours'
    /// values, so positive values stay positive.
    /// </summary>
    /// <param name="positions">In ascending order.</param>
    public static double[] Smooth(double[] positions, double[] values, double[] weights, CancellationToken cancellation)
    {
        int[] known = [.. Enumerable.Range(0, values.Length).Where(i => double.IsFinite(values[i]))];
        int neighbours = Math.Max(FewestNeighbours, (int)Math.Ceiling(Span * known.Length));
        double[] smooth = [.. values];
        int first = 0;
        foreach (int point in known.Length < neighbours ? [] : known)
        {
            cancellation.ThrowIfCancellationRequested();
            double here = positions[point];
            while (first + neighbours < known.Length
                && positions[known[first + neighbours]] - here < here - positions[known[first]])
            {
                first++;
            }

            smooth[point] = Fit(here, known.AsSpan(first, neighbours), positions, values, weights);
        }

        return smooth;
    }

    private static double Fit(
        double here, ReadOnlySpan<int> near, double[] positions, double[] values, double[] weights)
    {
        double radius = Math.Max(here - positions[near[0]], positions[near[^1]] - here);
        double lowest = double.MaxValue;
        double highest = double.MinValue;
        var line = new LeastSquares(regressors: 2);
        foreach (int point in near)
        {
            double distance = (positions[point] - here) / radius;
            double closeness = 1 - Math.Abs(distance * distance * distance);
            line.Row[0] = 1;
            line.Row[1] = distance;
            line.Row[2] = values[point];
            line.Add(weights[point] * closeness * closeness * closeness);
            lowest = Math.Min(lowest, values[point]);
            highest = Math.Max(highest, values[point]);
        }

        line.Solve();
        return Math.Clamp(line.Coefficients()[0], lowest, highest);
    }
}
