using System.Runtime.Intrinsics;
using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>What the filter makes of one trade. Estimates are those after the trade.</summary>
internal readonly record struct Verdict
{
    public double Price { get; init; }

    /// <summary>Null for a day's first trade, and for the way back from a spike.</summary>
    public Forecast? Forecast { get; init; }

    /// <summary>The log price less its expectation, in basis points.</summary>
    public double Surprise { get; init; }

    public JumpKind? Jump { get; init; }

    /// <summary>The log price less the log fundamental value, in basis points.</summary>
    public double Premium { get; init; }

    /// <summary>In the order of <see cref="Terms"/>.</summary>
    public Vector512<double> Coefficients { get; init; }

    public double ValueVariance { get; init; }

    public double NoiseVariance { get; init; }

    public double FundamentalValue => Price * Math.Exp(-Premium / Units.BasisPoints);
}
