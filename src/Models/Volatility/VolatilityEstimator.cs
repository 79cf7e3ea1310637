using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Volatility;

/// <summary>Measures the volatility of one symbol's day, from that day's trades alone.</summary>
internal static class VolatilityEstimator
{
    public const int AmpleMoves = 30;
    public const int FewestReturns = 10;

    /// <summary>Zero returns shrink bipower variation. Beyond this share, they mislead the jump test.</summary>
    private const double MostZeros = 0.2;

    /// <summary>Two estimates of one variance that differ by this factor cannot both be believed.</summary>
    private const double WideRatio = 3;

    private static readonly int[] SignatureSeconds = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800];

    /// <summary>
    /// The day's <see cref="DailyVolatility.Volatility"/> by default: the deviation of the log return from its first
    /// trade to its last. Null with too few trades or one price.
    /// </summary>
    public static double? Of(Series day) => Ticks(day, day.FindHours()) is { Variance: > 0 } ticks
        ? Math.Sqrt(ticks.Kernel(ticks.BestLags, CancellationToken.None))
        : null;

    public static DailyVolatility Measure(Series day, VolatilitySettings settings, CancellationToken cancellation)
    {
        TimeSpan span = GridReturns.SpanOf(day);
        var result = new DailyVolatility
        {
            Symbol = day.Symbol,
            Source = day.Source,
            Date = day.Date,
            Count = day.Count,
            Duration = span,
            Interval = settings.Interval ?? GridReturns.DefaultInterval(span),
        };
        TradingHours hours = day.FindHours();
        TickMeasures? ticks = Ticks(day, hours);
        if (ticks is not { Variance: > 0 })
        {
            string obstacle = ticks is null ? VolatilityStatuses.TooFewTrades : VolatilityStatuses.OnePrice;
            return result with { Status = obstacle };
        }

        double[] returns = new GridReturns(day, result.Interval, hours).Values;
        var grid = new GridMeasures(returns);
        result = WithTicks(WithGrid(result, grid, returns.Length), ticks, settings, cancellation);
        return result.Status == Statuses.Ok ? result with { Status = Caveat(result, grid) } : result;
    }

    /// <summary>Realised variance at intervals from a second to half an hour, as far as the day holds two.</summary>
    public static List<VolatilitySignature> Signature(Series day, CancellationToken cancellation)
    {
        TradingHours hours = day.FindHours();
        double longest = Math.Max(1, GridReturns.SpanOf(day).TotalSeconds / 2);
        string? obstacle = day.Count < TickMeasures.FewestTrades ? VolatilityStatuses.TooFewTrades
            : day.Prices.ContainsAnyExcept(day.Prices[0]) ? null : VolatilityStatuses.OnePrice;
        return [.. SignatureSeconds.Where(seconds => seconds <= longest).Select(seconds =>
        {
            cancellation.ThrowIfCancellationRequested();
            var interval = TimeSpan.FromSeconds(seconds);
            double[] returns = obstacle is null ? new GridReturns(day, interval, hours).Values : [];
            double variance = obstacle is null ? returns.Sum(value => value * value) : double.NaN;
            return new VolatilitySignature
            {
                Symbol = day.Symbol,
                Source = day.Source,
                Date = day.Date,
                Interval = interval,
                Returns = returns.Length,
                RealizedVariance = variance.OrNull(),
                Volatility = Math.Sqrt(variance).OrNull(),
                Status = obstacle ?? (returns.Length < FewestReturns ? VolatilityStatuses.FewReturns : Statuses.Ok),
            };
        })];
    }

    private static TickMeasures? Ticks(Series day, TradingHours hours) =>
        day.Count < TickMeasures.FewestTrades ? null : new TickMeasures(TickMeasures.LevelsOf(day, hours));

    private static DailyVolatility WithGrid(DailyVolatility result, GridMeasures grid, int returns)
    {
        double? statistic = returns < FewestReturns ? null : grid.RatioStatistic.OrNull();
        return result with
        {
            Returns = returns,
            RealizedVariance = grid.Variance,
            BipowerVariation = grid.Bipower.OrNull(),
            MedianVariance = grid.Median.OrNull(),
            MinimumVariance = grid.Minimum.OrNull(),
            DownsideVariance = grid.Downside,
            UpsideVariance = grid.Upside,
            Quarticity = grid.Quarticity,
            TripowerQuarticity = grid.Tripower.OrNull(),
            JumpStatistic = statistic,
            LinearJumpStatistic = statistic is null ? null : grid.LinearStatistic.OrNull(),
            JumpPValue = statistic is { } z ? Normal.CDF(0, 1, -z) : null,
        };
    }

    private static DailyVolatility WithTicks(
        DailyVolatility result, TickMeasures ticks, VolatilitySettings settings, CancellationToken cancellation)
    {
        int lags = settings.KernelLags ?? ticks.BestLags;
        int slow = settings.SlowScale ?? ticks.BestSlowScale;
        int window = settings.WindowScale is { } scale ? (int)(scale * Math.Sqrt(result.Count)) : ticks.BestWindow;
        double kernel = settings.FlatTop ? ticks.FlatTopKernel(lags, cancellation) : ticks.Kernel(lags, cancellation);
        double twoScale = ticks.TwoScale(slow);
        double preAveraged = ticks.PreAveraged(window);
        return result with
        {
            Volatility = Math.Sqrt(kernel).OrNull(),
            TickVariance = ticks.Variance,
            NoiseVariance = ticks.Noise,
            Kernel = kernel >= 0 ? kernel : null,
            TwoScale = twoScale >= 0 ? twoScale : null,
            PreAveraged = preAveraged >= 0 ? preAveraged : null,
            KernelLags = lags,
            SlowScale = slow,
            Window = window,
            Status = kernel < 0 ? VolatilityStatuses.NegativeKernel
                : lags >= result.Count || double.IsNaN(twoScale + preAveraged) ? VolatilityStatuses.WideBandwidth
                : ticks.Moves < AmpleMoves ? VolatilityStatuses.FewMoves
                : twoScale < 0 || preAveraged < 0 ? VolatilityStatuses.NegativeEstimate
                : Statuses.Ok,
        };
    }

    private static string Caveat(DailyVolatility result, GridMeasures grid) =>
        result.Returns < FewestReturns ? VolatilityStatuses.FewReturns
        : grid.Variance / result.Kernel is > WideRatio or < 1 / WideRatio ? VolatilityStatuses.Disagreement
        : grid.Zeros > MostZeros * result.Returns ? VolatilityStatuses.ManyZeros
        : Statuses.Ok;
}
