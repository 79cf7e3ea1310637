namespace MarketMicro.Bars;

/// <summary>
/// Corwin and Schultz (2012): variance grows with time and the spread does not. With β the sum of two bars' squared
/// ranges and γ their squared joint range, a pair's spread is 2 tanh((1 + √2)(√β - √γ) / 2). A bar that opens a gap
/// to the last close is first moved to touch it.
/// </summary>
internal sealed class CorwinSchultzFormula : SpreadFormula
{
    public override int Width => 2 * TallyWidth;

    public override bool IsSquared => false;

    public override void Add(ReadOnlySpan<LogBar> bars, Span<double> sums)
    {
        LogBar last = bars[0];
        LogBar bar = bars[1];
        double gap = Math.Max(0, last.Close - bar.High) + Math.Min(0, last.Close - bar.Low);
        double joint = Math.Max(bar.High + gap, last.High) - Math.Min(bar.Low + gap, last.Low);
        double spread = 2 * Math.Tanh((1 + Math.Sqrt(2)) * (double.Hypot(bar.Range, last.Range) - joint) / 2);
        Tally(sums, 0, spread);
        Tally(sums, 1, Math.Max(spread, 0));
    }

    public override (double Value, double Error, double? Floored) Solve(ReadOnlySpan<double> sums) =>
        (Mean(sums, 0), ErrorOfMean(sums, 0), Mean(sums, 1));
}
