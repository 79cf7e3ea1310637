using System.Runtime.CompilerServices;

namespace MarketMicro.Numerics;

/// <summary>Adds up the terms of a log-likelihood and their slopes.</summary>
/// <param name="withProducts">Whether to add up the products of the slopes too, which standard errors need.</param>
internal sealed class LikelihoodSum(int coordinates, bool withProducts = false)
{
    public double Value { get; private set; }

    public double[] Slope { get; } = new double[coordinates];

    public double[,]? Products { get; } = withProducts ? new double[coordinates, coordinates] : null;

    public bool IsFinite => double.IsFinite(Value) && Array.TrueForAll(Slope, double.IsFinite);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double term, ReadOnlySpan<double> slope)
    {
        Value += term;
        for (int i = 0; i < slope.Length; i++)
        {
            Slope[i] += slope[i];
            for (int j = 0; Products is not null && j < slope.Length; j++)
            {
                Products[i, j] += slope[i] * slope[j];
            }
        }
    }
}
