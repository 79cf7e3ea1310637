using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>What one day's half-spreads rest on. Distances are in price units.</summary>
internal sealed class SpreadTally
{
    private double _squaredChances;
    private double _halves;
    private double _squaredHalves;
    private double _squaredDepths;

    public int Bursts { get; set; }

    /// <summary>The day's bounces, each counted by its chance.</summary>
    public double Bounces { get; private set; }

    /// <summary>Whether the day began with a level from the days before.</summary>
    public bool HasPast { get; init; }

    /// <summary>Whether the series has stamps, and none has shown a fraction of a second.</summary>
    public bool HasWholeSeconds { get; set; }

    /// <summary>The sum over the trades of the distance from their burst's first price.</summary>
    public double Depth { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddBounce(double half, double chance)
    {
        Bounces += chance;
        _squaredChances += chance * chance;
        _halves += chance * half;
        _squaredHalves += chance * half * half;
    }

    /// <param name="depth">The sum over the burst's trades of the distance from its first price.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddBurst(double depth)
    {
        Bursts++;
        Depth += depth;
        _squaredDepths += depth * depth;
    }

    /// <summary>Of the mean half-spread, for independent bounces and bursts. NaN with under two bounces.</summary>
    public double StandardError(int trades)
    {
        if (Bounces < 2)
        {
            return double.NaN;
        }

        double mean = _halves / Bounces;
        double ofBounce = ((_squaredHalves / Bounces) - (mean * mean)) / ((Bounces * Bounces / _squaredChances) - 1);
        double ofDepth = (_squaredDepths - (Depth * Depth / Bursts)) / trades / trades;
        return Math.Sqrt(Math.Max(0, ofBounce + ofDepth));
    }
}
