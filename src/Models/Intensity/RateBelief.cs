using MathNet.Numerics;

namespace MarketMicro.Intensity;

/// <summary>
/// A gamma distribution of the rate of trading, in trades a second, and the Pareto distribution of the wait for a
/// trade that follows from it (Tomasson, section 2). The default is the diffuse start, which predicts nothing.
/// </summary>
/// <param name="Alpha">The shape: the number of trades remembered.</param>
/// <param name="Beta">The seconds that those trades took.</param>
internal readonly record struct RateBelief(double Alpha, double Beta)
{
    public bool IsDiffuse => Alpha == 0;

    /// <summary>
    /// The mean rate (equation 12), which is also the hazard of a trade at this moment (equation 29).
    /// </summary>
    public double Intensity => Alpha / Beta;

    /// <summary>Equation 23. NaN where the tail is too heavy to have a mean.</summary>
    public double MeanWait => Moments > 0 ? Beta / (Alpha - 1) : double.NaN;

    /// <summary>Equation 24. NaN where the tail is too heavy to have a variance.</summary>
    public double WaitDeviation => Moments > 1 ? MeanWait * Math.Sqrt(Alpha / (Alpha - 2)) : double.NaN;

    /// <summary>The wait has the moments of every order below alpha. Rounding must not lift 9 to above 9.</summary>
    public int Moments => (int)Math.Min(int.MaxValue, Math.Floor(Alpha * (1 - 1e-12)));

    /// <summary>The belief about the next trade: the same mean, but less certain (equations 16 and 17).</summary>
    public RateBelief Predict(double omega) => new(omega * Alpha, omega * Beta);

    /// <summary>The belief once a trade has ended the wait (equations 19 and 20).</summary>
    public RateBelief Update(double seconds) => new(Alpha + 1, Beta + seconds);

    /// <summary>The belief once time has passed without a trade. Its wait is the rest (equations 28 to 30).</summary>
    public RateBelief Wait(double seconds) => new(Alpha, Beta + seconds);

    /// <summary>The belief where all waits are longer by a factor.</summary>
    public RateBelief Stretch(double factor) => new(Alpha, factor * Beta);

    /// <summary>Minus the logarithm of the probability of a longer wait.</summary>
    public double CumulativeHazard(double seconds) => Alpha * SpecialFunctions.Log1p(seconds / Beta);

    /// <summary>The probability of a wait of at most this length.</summary>
    public double Probability(double seconds) => -SpecialFunctions.Expm1(-CumulativeHazard(seconds));

    /// <summary>The wait that is exceeded with a probability: equation 27, with its sign put right.</summary>
    public double WaitExceeded(double probability) => Beta * SpecialFunctions.Expm1(-Math.Log(probability) / Alpha);
}
