using System.Runtime.Intrinsics;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Impact;

/// <summary>
/// Turns one symbol's trades into observations, one at a time. The first <see cref="WarmUp"/> trades are read twice;
/// after them, an observation uses no later trade. Without signs all terms are zero, which is the model of section 2.3.
/// </summary>
internal sealed class TradeFeed
{
    /// <summary>The number of trades from which every estimate takes its first value.</summary>
    public const int WarmUp = 250;

    private readonly Series _series;
    private readonly FlowSurprises _surprises = new();
    private readonly double[] _prices;
    private readonly double[]? _sizes;
    private readonly sbyte[]? _signs;
    private readonly long[]? _times;
    private readonly long[]? _clock;
    private int _learnt;

    public TradeFeed(Series series)
    {
        Tape tape = series.Tape;
        _series = series;
        _prices = tape.Numbers(Field.Price)!.Snapped;
        _sizes = tape.Numbers(Field.Size)?.Values;
        _signs = tape.Signs(Field.Sign)?.Values;
        _times = tape.Times?.Values;
        _clock = tape.WallClock;
        IEnumerable<int> sized = Enumerable.Range(0, _sizes is null ? 0 : series.Count).Where(i => Size(i) > 0);
        ReferenceSize = sized.TakeWhile((index, found) => index < WarmUp || found == 0).Select(Size).Median();
    }

    /// <summary>The median size in the warm-up, or failing that the first size. NaN where there is none.</summary>
    public double ReferenceSize { get; }

    /// <summary>The regression that tells what was unexpected in each trade.</summary>
    public FlowSurprises Surprises => _surprises;

    /// <summary>A size in the units of the size terms: 0 at the reference size and where there is none.</summary>
    public double LogSize(double size) =>
        size / ReferenceSize is > 0 and var ratio ? Math.Max(Math.Log(ratio), -FlowSurprises.ReferenceVolume) : 0;

    /// <summary>All of the trades. A second reading has the surprises of the regression on the whole sample.</summary>
    public IEnumerable<Observation> Read(CancellationToken cancellation)
    {
        if (_learnt == 0)
        {
            Learn(Math.Min(WarmUp, _series.Count), cancellation);
        }

        return Read(_series.Count, cancellation);
    }

    /// <summary>Teaches the surprise regression the first trades, ahead of their reading.</summary>
    public void Learn(int count, CancellationToken cancellation) => _ = Read(count, cancellation).Count();

    private IEnumerable<Observation> Read(int count, CancellationToken cancellation)
    {
        var seasonality = new Seasonality();
        bool sizesVary = false;
        Observation previous = default;
        for (int index = 0, days = 0; index < count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            int row = _series.Row(index);
            int before = _series.Row(Math.Max(index - 1, 0));
            bool opens = index == 0 || _series.Tape.Reopens(before, row);
            if (opens)
            {
                _surprises.OpenDay();
            }

            if (index == 0 || _series.Tape.StartsDay(before, row))
            {
                seasonality = Seasonality.IsDue(days++) ? new(_series.Slice(0, index), cancellation) : seasonality;
            }

            Season season = seasonality.At(_clock?[row] ?? 0);
            double change = Units.BasisPoints * Math.Log(_prices[row] / _prices[before]);
            Vector512<double> permanent = default;
            Vector512<double> transitory = default;
            if (_signs?[row] is sbyte sign)
            {
                long ticks = opens || _times is null ? 0 : _times[row] - _times[before];
                double seconds = ticks / (season.Duration * TimeSpan.TicksPerSecond);
                double logSize = LogSize(Size(index));
                sizesVary |= logSize != 0;
                logSize -= sizesVary ? season.LogSize : 0;
                (double signSurprise, double sizeSurprise) =
                    _surprises.Next(sign, logSize, opens ? 0 : change, seconds, learn: index >= _learnt);
                permanent = Terms.Permanent(sign, seconds, signSurprise, sizeSurprise);
                transitory = Terms.Transitory(sign, logSize);
            }

            var step = new Step(permanent + transitory - previous.Transitory, change, season.Variance);
            yield return previous = new Observation(step, transitory, _prices[row], opens);
        }

        _learnt = Math.Max(_learnt, count);
        _surprises.Refit();
    }

    private double Size(int index) => _sizes?[_series.Row(index)] ?? double.NaN;
}
