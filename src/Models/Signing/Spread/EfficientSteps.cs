using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>How far the estimated efficient price moves from one burst to the next.</summary>
/// <param name="MeanLength">In price units.</param>
/// <param name="Variance">Of the log price.</param>
internal readonly record struct EfficientSteps(double MeanLength, double Variance, double VarianceError)
{
    // A doubtful sign distorts a single step as much as a stride of several, so the variance is read from strides.
    private const int LongestStride = 8;
    private const int FewestStrides = 25;

    /// <param name="steps">One less than the number of bursts.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EfficientSteps Of(double[] prices, int steps)
    {
        double lengths = 0;
        for (int i = 1; i < prices.Length; i++)
        {
            lengths += Math.Abs(prices[i] - prices[i - 1]);
        }

        int stride = Math.Clamp(prices.Length / FewestStrides, 1, LongestStride);
        double squares = 0;
        double fourths = 0;
        for (int i = stride; i < prices.Length; i++)
        {
            double move = Math.Log(prices[i] / prices[i - stride]);
            double square = move * move;
            squares += square;
            fourths += square * square;
        }

        // Strides of a random walk overlap: this many of their squares tell as much as one that stands alone.
        double overlap = ((2.0 * stride * stride) + 1) / (3 * stride);
        int strides = prices.Length - stride;
        double toVariance = (prices.Length - 1.0) / strides / stride / steps;
        double error = Math.Sqrt(overlap * (fourths - (squares * squares / strides)));
        return new(lengths / steps, squares * toVariance, error * toVariance);
    }
}
