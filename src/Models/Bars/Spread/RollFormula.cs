namespace MarketMicro.Bars;

/// <summary>Roll (1984): the squared spread is -4 times the covariance of consecutive changes of the close.</summary>
internal sealed class RollFormula : SpreadFormula
{
    public override int Width => 3 * TallyWidth;

    public override int Lags => 2;

    public override void Add(ReadOnlySpan<LogBar> bars, Span<double> sums)
    {
        double earlier = bars[1].Close - bars[0].Close;
        double later = bars[2].Close - bars[1].Close;
        if (!double.IsNaN(earlier * later))
        {
            Tally(sums, 0, earlier * later);
            Tally(sums, 1, earlier);
            Tally(sums, 2, later);
        }
    }

    public override (double Value, double Error, double? Floored) Solve(ReadOnlySpan<double> sums) => (
        -4 * (Total(sums, 0) - (Total(sums, 1) * Mean(sums, 2))) / (Count(sums, 0) - 1),
        4 * ErrorOfMean(sums, 0),
        null);
}
