namespace MarketMicro.Intensity;

/// <summary>
/// Whether the model has lately fitted a symbol. It is Page's cumulative sum of log-likelihood ratios, for two things
/// that the model makes rare and real markets do not. The properties are the whole state.
/// </summary>
internal sealed class ModelRecord
{
    /// <summary>The model's chance of each of: an instant, a long wait, and the start of a quick run.</summary>
    public const double Rare = 1e-3;

    // Odds of about 1,000 to 1. The cap lets a model that fits again come back within some thousand waits.
    private const double Proof = 7;
    private const double Cap = 30;

    /// <summary>The evidence that 2% of the waits are ties or instants, and not 0.1%.</summary>
    public double Instants { get; set; }

    /// <summary>The evidence that 0.8% of the waits are long or start a quick run, and not 0.2%.</summary>
    public double Surprises { get; set; }

    public bool Fits() => Instants < Proof && Surprises < Proof;

    public bool IsSound() => Instants is >= 0 and <= Cap && Surprises is >= 0 and <= Cap;

    public void AddTie() => Instants = Add(Instants, 3);

    public void AddWait(double survival, bool startsQuickRun)
    {
        Instants = Add(Instants, survival > 1 - Rare ? 3 : -0.019);
        Surprises = Add(Surprises, survival < Rare || startsQuickRun ? 1.39 : -0.006);
    }

    private static double Add(double sum, double evidence) => Math.Clamp(sum + evidence, 0, Cap);
}
