namespace MarketMicro.Bars;

/// <summary>
/// An estimator of the spread, written as a function of sums over bars. So a rolling window costs no more than the
/// whole sample. A term that lacks a price is left out of its sum.
/// </summary>
internal abstract class SpreadFormula
{
    /// <summary>The slots that <see cref="Tally"/> fills: a count, a sum and a sum of squares.</summary>
    protected const int TallyWidth = 3;

    /// <summary>The number of sums.</summary>
    public abstract int Width { get; }

    /// <summary>How many bars before its own a term looks at.</summary>
    public virtual int Lags => 1;

    /// <summary>Whether <see cref="Solve"/> gives the square of the spread.</summary>
    public virtual bool IsSquared => true;

    public static SpreadFormula Of(BarSpreadMethod method) => method switch
    {
        BarSpreadMethod.CorwinSchultz => new CorwinSchultzFormula(),
        BarSpreadMethod.AbdiRanaldo => new AbdiRanaldoFormula(),
        BarSpreadMethod.Roll => new RollFormula(),
        _ => new EdgeFormula(),
    };

    /// <summary>Adds the terms of the last of <see cref="Lags"/> + 1 bars.</summary>
    public abstract void Add(ReadOnlySpan<LogBar> bars, Span<double> sums);

    /// <summary>The estimate and its standard error, or NaN; and the floored spread, if the method has one.</summary>
    public abstract (double Value, double Error, double? Floored) Solve(ReadOnlySpan<double> sums);

    protected static void Tally(Span<double> sums, int place, double term)
    {
        if (!double.IsNaN(term))
        {
            sums[place * TallyWidth]++;
            sums[(place * TallyWidth) + 1] += term;
            sums[(place * TallyWidth) + 2] += term * term;
        }
    }

    protected static double Count(ReadOnlySpan<double> sums, int place) => sums[place * TallyWidth];

    protected static double Total(ReadOnlySpan<double> sums, int place) => sums[(place * TallyWidth) + 1];

    protected static double Mean(ReadOnlySpan<double> sums, int place) => Total(sums, place) / Count(sums, place);

    protected static double ErrorOfMean(ReadOnlySpan<double> sums, int place) => Math.Sqrt(
        Math.Max(0, sums[(place * TallyWidth) + 2] - (Total(sums, place) * Mean(sums, place)))
        / (Count(sums, place) * (Count(sums, place) - 1)));
}
