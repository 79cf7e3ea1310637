using MarketMicro.Inventory;

namespace MarketMicro.Tests.Inventory;

/// <summary>The methods as they are defined: on the full series with its zeros, trying every step.</summary>
internal static class PlainSegmentation
{
    public static double[] Series(Flow flow)
    {
        double[] series = new double[flow.Length];
        foreach ((int step, double volume) in flow.Steps.Zip(flow.Volumes))
        {
            series[step] = volume;
        }

        return series;
    }

    /// <summary>Equations 5 and 6.</summary>
    public static double T(double[] series, int start, int cut, int end)
    {
        double[] left = series[start..cut];
        double[] right = series[cut..end];
        double leftMean = left.Average();
        double rightMean = right.Average();
        double squares = left.Sum(x => Math.Pow(x - leftMean, 2)) + right.Sum(x => Math.Pow(x - rightMean, 2));
        double variance = squares / (end - start - 2) * ((1.0 / left.Length) + (1.0 / right.Length));
        return Math.Abs(leftMean - rightMean) / Math.Sqrt(variance);
    }

    public static List<int> TTestBounds(double[] series, double significance)
    {
        List<int> bounds = [0, series.Length];
        for (int i = 1; i < bounds.Count;)
        {
            int start = bounds[i - 1];
            int end = bounds[i];
            int cut = Enumerable.Range(start + 1, end - start - 1)
                .DefaultIfEmpty(start)
                .MaxBy(step => step > start ? T(series, start, step, end) : 0);
            if (Differ(start, cut, end)
                && (i == 1 || Differ(bounds[i - 2], start, cut))
                && (i == bounds.Count - 1 || Differ(cut, end, bounds[i + 1])))
            {
                bounds.Insert(i, cut);
            }
            else
            {
                i++;
            }
        }

        return bounds;

        bool Differ(int start, int cut, int end) => end - start >= 16
            && T(series, start, cut, end) is > 0 and double t
            && TTest.Confidence(t, end - start) > 1 - significance;
    }

    /// <summary>The least penalised cost over all partitions, by optimal partitioning.</summary>
    public static double LeastCost(ReadOnlySpan<Tally> places, double penalty)
    {
        double[] least = new double[places.Length];
        for (int end = 1; end < places.Length; end++)
        {
            least[end] = double.PositiveInfinity;
            for (int start = 0; start < end; start++)
            {
                least[end] = Math.Min(least[end], least[start] + places[start].CostTo(places[end]) + penalty);
            }
        }

        return least[^1];
    }

    public static double Cost(Flow flow, List<int> bounds, double penalty)
    {
        Tally[] steps = EveryStep(flow);
        return bounds.Zip(bounds.Skip(1), (start, end) => steps[start].CostTo(steps[end]) + penalty).Sum();
    }

    public static Tally[] EveryStep(Flow flow)
    {
        int buys = 0;
        int sells = 0;
        return [default, .. Series(flow).Select(After)];

        Tally After(double volume, int step) => new(step + 1, buys += volume > 0 ? 1 : 0, sells += volume < 0 ? 1 : 0);
    }

    /// <summary>Equation 7, pair by pair. A label of -1 is in no patch.</summary>
    public static double Jaccard(int[] one, int[] other)
    {
        int both = 0;
        int either = 0;
        for (int i = 0; i < one.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                bool first = one[i] >= 0 && one[i] == one[j];
                bool second = other[i] >= 0 && other[i] == other[j];
                both += first && second ? 1 : 0;
                either += first || second ? 1 : 0;
            }
        }

        return (double)both / either;
    }
}
