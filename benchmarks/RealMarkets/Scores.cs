using System;
using System.Collections.Generic;
using System.Linq;
using System.Management.Automation;

/// <summary>The scoreboard's loops over trades, which would take minutes in a script.</summary>
public static class Scores
{
    /// <summary>A column of a tape's rows, as scripts see it. A missing value is NaN.</summary>
    public static double[] Column(IEnumerable<object> rows, string name) =>
        rows.Select(row => new PSObject(row).Members[name].Value)
            .Select(value => value is null ? double.NaN : Convert.ToDouble(value)).ToArray();

    /// <summary>The tick rule through a whole tape. Trades before the first move are buys.</summary>
    public static double[] TickRule(double[] prices)
    {
        double[] signs = new double[prices.Length];
        for (int i = 0; i < signs.Length; i++)
        {
            signs[i] = i == 0 ? 1 : prices[i] == prices[i - 1] ? signs[i - 1] : Math.Sign(prices[i] - prices[i - 1]);
        }

        return signs;
    }

    /// <summary>The percentage of signs that are the true ones.</summary>
    public static double Right(double[] signs, double[] truth) =>
        100 * Mean(signs.Zip(truth, (sign, right) => sign == right ? 1.0 : 0));

    /// <summary>The mean probability of the signs given, in percent.</summary>
    public static double Claimed(double[] buyProbabilities) =>
        100 * Mean(buyProbabilities.Select(buy => Math.Max(buy, 1 - buy)));

    /// <summary>The mean of sign times price less midpoint, over the trades that have a quote.</summary>
    public static double HalfSpread(double[] signs, double[] prices, double[] bids, double[] asks) =>
        Mean(signs.Select((sign, i) => sign * (prices[i] - ((bids[i] + asks[i]) / 2))));

    /// <summary>The percentage of the known values that lie in a range.</summary>
    public static double Within(double[] values, double low, double high) =>
        100 * Mean(values.Where(double.IsFinite).Select(value => value >= low && value <= high ? 1.0 : 0));

    /// <summary>The percentage of the known pairs in which the first is the greater.</summary>
    public static double Exceeding(double[] values, double[] limits) =>
        100 * Mean(values.Zip(limits, (value, limit) => value - limit).Where(double.IsFinite)
            .Select(excess => excess > 0 ? 1.0 : 0));

    /// <summary>The percentage of the values that are not missing.</summary>
    public static double Known(double[] values) => 100.0 * values.Count(double.IsFinite) / values.Length;

    public static double Mean(IEnumerable<double> values) =>
        values.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
}
