namespace MarketMicro.Impact;

/// <summary>A distribution of surprises, in standard deviations: a Student's t times a scale.</summary>
/// <param name="Index">The inverse of the degrees of freedom, or 0 for the normal.</param>
/// <param name="Critical">The value that the t exceeds in size with the chosen significance.</param>
internal readonly record struct Tail(double Index, double Scale, double Critical)
{
    /// <summary>Half the width of the band.</summary>
    public double Edge => Scale * Critical;

    /// <summary>The chance of a surprise this many times as large as the edge, or larger.</summary>
    public double Probability(double edges) => StudentTails.Beyond(Index, Math.Abs(edges) * Critical);
}
