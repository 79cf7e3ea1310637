using System.Numerics.Tensors;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;
using Polynomial = MathNet.Numerics.Polynomial;

namespace MarketMicro.Markov;

/// <summary>
/// The Z-tau test of Phillips and Perron for a unit root, with a constant and no trend: the t-ratio of a regression
/// of changes on levels, corrected for autocorrelation by the Newey-West long-run variance of its residuals.
/// </summary>
/// <param name="Lag">The truncation lag, or null for that of <see cref="UsualLag"/>.</param>
internal sealed record PhillipsPerron(int? Lag = null, double Significance = 0.05)
{
    private const int FewestValues = 20;

    /// <summary>The rule of Table 1 in Amaro de Matos and Fernandes.</summary>
    public static int UsualLag(int count) => (int)(4 * Math.Pow(count / 100.0, 2.0 / 9));

    /// <summary>
    /// MacKinnon's (1994) approximation for one series with a constant. Outside the range that it was fitted on it
    /// turns back, so there it keeps its value at the edge.
    /// </summary>
    public static double PValue(double statistic)
    {
        double[] coefficients =
            statistic <= -1.61 ? [2.1659, 1.4412, 0.038269] : [1.7339, 0.93202, -0.12745, -0.010368];
        return Normal.CDF(0, 1, Polynomial.Evaluate(Math.Clamp(statistic, -18.83, 2.74), coefficients));
    }

    /// <summary>Tests the log bid, the log ask and their difference, over all days as one series (Table 1).</summary>
    public UnitRootTest[] TestQuotes(Series series, CancellationToken cancellation)
    {
        var quotes = new CleanQuotes(series);
        int[] usable = [.. Enumerable.Range(0, series.Count).Where(i => quotes.Spreads[i] > 0 && quotes.Bids[i] > 0)];
        double[] bids = Array.ConvertAll(usable, i => Math.Log(quotes.Bids[i]));
        double[] asks = Array.ConvertAll(usable, i => Math.Log(quotes.Asks[i]));
        double[] spreads = [.. asks.Zip(bids, (ask, bid) => ask - bid)];
        string? none = usable.Length == 0 ? MarkovStatuses.NoQuotes : null;

        // The log difference of a constant spread moves with the price, and would pass for a unit root.
        bool constant = usable.All(i => quotes.Spreads[i] == quotes.Spreads[usable[0]]);
        return
        [
            Run("LogBid", bids, none),
            Run("LogAsk", asks, none),
            Run("Spread", spreads, none ?? (constant ? MarkovStatuses.Constant : null)),
        ];

        UnitRootTest Run(string name, double[] values, string? obstacle) =>
            Name(Test(values, obstacle, cancellation), series, name);
    }

    public UnitRootTest TestColumn(Series series, string name, CancellationToken cancellation) =>
        Name(Test(OptionalSampling.Column(series, name), null, cancellation), series, name);

    private static UnitRootTest Name(UnitRootTest test, Series series, string name) =>
        test with { Symbol = series.Symbol, Source = series.Source, Series = name };

    /// <summary>Not finite where the regression leaves no residuals.</summary>
    public static double Statistic(double[] values, int lag, CancellationToken cancellation)
    {
        int count = values.Length - 1;
        double[] levels = values[..^1];
        double[] residuals = new double[count];
        TensorPrimitives.Subtract(values.AsSpan(1), levels, residuals);
        double changeSquares = TensorPrimitives.SumOfSquares<double>(residuals);
        TensorPrimitives.Subtract(levels, levels.Average(), levels);
        TensorPrimitives.Subtract(residuals, residuals.Average(), residuals);
        double levelSquares = TensorPrimitives.SumOfSquares<double>(levels);
        double slope = TensorPrimitives.Dot<double>(levels, residuals) / levelSquares;
        TensorPrimitives.MultiplyAdd(levels, -slope, residuals, residuals);

        double squares = TensorPrimitives.SumOfSquares<double>(residuals);
        double longRun = squares;
        for (int j = 1; j <= lag; j++)
        {
            cancellation.ThrowIfCancellationRequested();
            double bartlett = 1 - (j / (lag + 1.0));
            longRun += 2 * bartlett * TensorPrimitives.Dot<double>(residuals.AsSpan(j), residuals.AsSpan(..^j));
        }

        double tRatio = slope * Math.Sqrt(levelSquares * (count - 2) / squares);
        double correction = (longRun - squares) / 2 * Math.Sqrt(count / (longRun * levelSquares));
        return squares > 1e-16 * changeSquares ? (Math.Sqrt(squares / longRun) * tRatio) - correction : double.NaN;
    }

    private UnitRootTest Test(double[] values, string? obstacle, CancellationToken cancellation)
    {
        var test = new UnitRootTest { Count = values.Length, Lag = Lag ?? UsualLag(values.Length) };
        obstacle ??= values.Length < FewestValues ? MarkovStatuses.TooFew("values", FewestValues)
            : test.Lag >= values.Length - 1 ? MarkovStatuses.LongLag
            : values.All(value => value == values[0]) ? MarkovStatuses.ConstantSeries
            : null;
        if (obstacle is not null || Statistic(values, test.Lag, cancellation).OrNull() is not { } statistic)
        {
            return test with { Status = obstacle ?? MarkovStatuses.NoNoise };
        }

        double pValue = PValue(statistic);
        return test with { Statistic = statistic, PValue = pValue, Rejected = pValue <= Significance };
    }
}
