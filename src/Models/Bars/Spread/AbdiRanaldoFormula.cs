namespace MarketMicro.Bars;

/// <summary>
/// Abdi and Ranaldo (2017): a close lies half a spread from the efficient price, for which the middles m and m' of the
/// ranges on both sides of it stand in. The squared spread is the mean of 4(c - m)(c - m').
/// </summary>
internal sealed class AbdiRanaldoFormula : SpreadFormula
{
    public override int Width => 2 * TallyWidth;

    public override void Add(ReadOnlySpan<LogBar> bars, Span<double> sums)
    {
        double square = 4 * (bars[0].Close - bars[0].Middle) * (bars[0].Close - bars[1].Middle);
        Tally(sums, 0, square);
        Tally(sums, 1, Math.Sqrt(Math.Max(square, 0)));
    }

    public override (double Value, double Error, double? Floored) Solve(ReadOnlySpan<double> sums) =>
        (Mean(sums, 0), ErrorOfMean(sums, 0), Mean(sums, 1));
}
