using MarketMicro.Numerics;

namespace MarketMicro.Intensity;

/// <summary>A model of waits that bunch.</summary>
internal interface IClusteringModel : ILikelihood
{
    IEnumerable<double[]> Starts { get; }

    /// <summary>What a fit gains in log-likelihood over waits that do not bunch.</summary>
    double Gain(LikelihoodFit fit, CancellationToken cancellation);

    /// <summary>The branching ratio or the persistence. From 1 on, the process has no mean rate.</summary>
    double Feedback(double[] point);

    /// <summary>The waits on the model's own clock. If it is right, they are independent and exponential.</summary>
    double[] Residuals(double[] point);

    /// <summary>The result with the parameters of an interior fit.</summary>
    TradeClustering Describe(LikelihoodFit fit, TradeClustering result);
}
