namespace MarketMicro.Bars;

/// <summary>
/// Ardia, Guidotti and Kroencke (2024). Two estimates of the squared spread, each from the bounce at the open and that
/// at the close, are weighted by their precision. They allow for bars whose open or close is also their high or low.
/// </summary>
/// <remarks>
/// With t = 1 for a bar that traded and f(z) = z - t mean(z) / mean(t), each is -4(f(a) b / Po + f(c) d / Pc).
/// That is linear in ab, tb, cd and td, so the sums of those and of their products give its mean and variance. The
/// standard error takes the two for perfectly correlated, which errs on the large side.
/// </remarks>
internal sealed class EdgeFormula : SpreadFormula
{
    private const int Parts = 4;
    private const int MomentsWidth = 1 + Parts + (Parts * Parts);
    private const int FirstMoments = 8 * TallyWidth;
    private const int SecondMoments = FirstMoments + MomentsWidth;

    private const int Traded = 0;
    private const int OpenOffHigh = 1;
    private const int OpenOffLow = 2;
    private const int CloseOffHigh = 3;
    private const int CloseOffLow = 4;
    private const int OpenToMiddle = 5;
    private const int CloseToMiddle = 6;
    private const int CloseToOpen = 7;

    public override int Width => SecondMoments + MomentsWidth;

    public override void Add(ReadOnlySpan<LogBar> bars, Span<double> sums)
    {
        LogBar last = bars[0];
        LogBar bar = bars[1];
        double traded = Math.Max(Differ(bar.High, bar.Low), Differ(bar.Low, last.Close));
        double openToMiddle = bar.Middle - bar.Open;
        double closeToMiddle = bar.Middle - last.Close;
        double closeToOpen = bar.Open - last.Close;
        double middleToClose = last.Close - last.Middle;
        Tally(sums, Traded, traded);
        Tally(sums, OpenOffHigh, traded * Differ(bar.Open, bar.High));
        Tally(sums, OpenOffLow, traded * Differ(bar.Open, bar.Low));
        Tally(sums, CloseOffHigh, traded * Differ(last.Close, last.High));
        Tally(sums, CloseOffLow, traded * Differ(last.Close, last.Low));
        Tally(sums, OpenToMiddle, openToMiddle);
        Tally(sums, CloseToMiddle, closeToMiddle);
        Tally(sums, CloseToOpen, closeToOpen);
        AddMoments(sums[FirstMoments..], traded, openToMiddle, bar.Open - last.Middle, closeToMiddle, middleToClose);
        AddMoments(sums[SecondMoments..], traded, openToMiddle, closeToOpen, closeToOpen, middleToClose);
    }

    public override (double Value, double Error, double? Floored) Solve(ReadOnlySpan<double> sums)
    {
        double atOpen = -4 / (Mean(sums, OpenOffHigh) + Mean(sums, OpenOffLow));
        double atClose = -4 / (Mean(sums, CloseOffHigh) + Mean(sums, CloseOffLow));
        if (Total(sums, Traded) < 2 || !double.IsFinite(atOpen * atClose))
        {
            return (double.NaN, double.NaN, null);
        }

        double traded = Mean(sums, Traded);
        double openDrift = -atOpen * Mean(sums, OpenToMiddle) / traded;
        (double first, double firstVariance) = Moments(
            sums[FirstMoments..], [atOpen, openDrift, atClose, -atClose * Mean(sums, CloseToMiddle) / traded]);
        (double second, double secondVariance) = Moments(
            sums[SecondMoments..], [atOpen, openDrift, atClose, -atClose * Mean(sums, CloseToOpen) / traded]);
        double weight = firstVariance + secondVariance > 0 ? secondVariance / (firstVariance + secondVariance) : 0.5;
        double deviation = (weight * Math.Sqrt(firstVariance)) + ((1 - weight) * Math.Sqrt(secondVariance));
        return ((weight * first) + ((1 - weight) * second), deviation / Math.Sqrt(sums[FirstMoments] - 1), null);
    }

    private static double Differ(double one, double other) => double.IsNaN(one - other) ? double.NaN
        : one == other ? 0 : 1;

    private static void AddMoments(Span<double> sums, double t, double a, double b, double c, double d)
    {
        if (double.IsNaN(t + a + b + c + d))
        {
            return;
        }

        ReadOnlySpan<double> parts = [a * b, t * b, c * d, t * d];
        sums[0]++;
        for (int i = 0; i < Parts; i++)
        {
            sums[1 + i] += parts[i];
            for (int j = 0; j < Parts; j++)
            {
                sums[1 + ((i + 1) * Parts) + j] += parts[i] * parts[j];
            }
        }
    }

    private static (double Mean, double Variance) Moments(ReadOnlySpan<double> sums, ReadOnlySpan<double> weights)
    {
        double mean = 0;
        double square = 0;
        for (int i = 0; i < Parts; i++)
        {
            mean += weights[i] * sums[1 + i] / sums[0];
            for (int j = 0; j < Parts; j++)
            {
                square += weights[i] * weights[j] * sums[1 + ((i + 1) * Parts) + j] / sums[0];
            }
        }

        return (mean, Math.Max(0, square - (mean * mean)));
    }
}
