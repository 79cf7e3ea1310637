using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>
/// Where the price stands some orders after an order that nobody expected, by local projection (Jordà, 2005): the
/// later log price less the one before the order, in basis points, is regressed on the order's sign and log size and on
/// the signs, sizes and returns before it. No model of the price is assumed, and no horizon passes a night or a break.
/// </summary>
internal sealed class OrderResponse
{
    private const int MostLags = 10;
    private const int MostSizeLags = 3;
    private const int OrdersPerLag = 40;
    private const int LeastFreedom = 10;
    private const int FewestHorizons = 20;
    private const int ShortestSettling = 20;
    private const int QuoteMovesToSettle = 3;

    private readonly double[] _levels;
    private readonly int[] _closes;

    // After as many zeros as there are lags, so that each lag is a slice.
    private readonly double[] _signs;
    private readonly int _lags;
    private readonly CancellationToken _cancellation;
    private readonly RobustRegression _regression;
    private readonly RobustRegression.Contrast _average;

    private OrderResponse(Series orders, Func<double, double> logSize, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        int count = orders.Count;
        _lags = Math.Clamp(count / OrdersPerLag, 1, MostLags);
        _levels = new double[count];
        _signs = new double[_lags + count];
        double[] signedSizes = new double[_lags + count];
        double[] returns = new double[_lags + count];
        double[] logSizes = new double[count];
        ReadOnlySpan<double> prices = orders.Prices;
        ReadOnlySpan<double> sizes = orders.Sizes;
        ReadOnlySpan<sbyte> signs = orders.Signs;
        var opens = new List<int>();
        for (int i = 0; i < count; i++)
        {
            _levels[i] = Units.BasisPoints * Math.Log(prices[i] / prices[0]);
            logSizes[i] = sizes.IsEmpty || signs[i] == 0 ? 0 : logSize(sizes[i]);
            _signs[_lags + i] = signs[i];
            signedSizes[_lags + i] = signs[i] * logSizes[i];
            if (i == 0 || orders.Tape.Reopens(orders.Row(i - 1), orders.Row(i)))
            {
                opens.Add(i);
            }
            else
            {
                returns[_lags + i] = _levels[i] - _levels[i - 1];
            }
        }

        _closes = [.. opens.Skip(1).Select(open => open - 1), count - 1];
        _regression = new RobustRegression(
            [
                _signs.AsMemory(_lags), signedSizes.AsMemory(_lags), logSizes, Enumerable.Repeat(1.0, count).ToArray(),
                .. Lags(_signs, _lags), .. Lags(returns, _lags), .. Lags(signedSizes, Math.Min(_lags, MostSizeLags)),
            ],
            [.. opens]);
        MeanLogSize = logSizes.Sum() / (count - signs.Count((sbyte)0));
        _average = Effect(1, MeanLogSize);
        LongestHorizon = Math.Max(count / FewestHorizons, 1);
        SettlingHorizon = (int)Math.Min(
            Math.Max(QuoteMovesToSettle * OrdersPerQuoteMove(prices, signs), ShortestSettling), LongestHorizon);

        IEnumerable<ReadOnlyMemory<double>> Lags(double[] values, int lags) =>
            Enumerable.Range(1, lags).Select(lag => new ReadOnlyMemory<double>(values, _lags - lag, count));
    }

    public double MeanLogSize { get; }

    /// <summary>The number of orders after which the price counts as settled. A large tick makes it long.</summary>
    public int SettlingHorizon { get; }

    /// <summary>The longest horizon that the sample holds often enough to give a standard error.</summary>
    private int LongestHorizon { get; }

    /// <summary>Null where nights and breaks leave too few orders with a price before them.</summary>
    /// <param name="logSize">Turns a size into the units of the size terms.</param>
    public static OrderResponse? Of(Series orders, Func<double, double> logSize, CancellationToken cancellation)
    {
        var response = new OrderResponse(orders, logSize, cancellation);
        return response._regression.Freedom >= LeastFreedom ? response : null;
    }

    /// <summary>The response to an order of average log size, or null where the sample is too short for it.</summary>
    public Estimate? After(int horizon) => horizon <= LongestHorizon ? Average(Lasting(horizon, 0), horizon) : null;

    /// <summary>What a projection gives for an order of average log size.</summary>
    public Estimate Average(RobustRegression.Solution projection, int horizon) => _average.Of(projection, horizon);

    /// <summary>A weighted sum of the effects of the sign, of the signed log size, and of the log size.</summary>
    /// <param name="asymmetry">The last is half of what log size adds to a buy's effect over a sell's.</param>
    public RobustRegression.Contrast Effect(double sign, double size, double asymmetry = 0) =>
        _regression.Combine(sign, size, asymmetry);

    /// <summary>Projects the move from the price before an order to the midpoint so many orders after it.</summary>
    /// <param name="halfSpread">How far a price lies from the midpoint. With 0, the move is to the later price.</param>
    public RobustRegression.Solution Lasting(int horizon, double halfSpread)
    {
        double[] moves = Midpoints(horizon, halfSpread);
        for (int i = 1; i < moves.Length; i++)
        {
            moves[i] -= _levels[i - 1];
        }

        return _regression.Fit(moves);
    }

    /// <summary>Projects an order's own price less the midpoint so many orders after it.</summary>
    public RobustRegression.Solution Passing(int horizon, double halfSpread)
    {
        double[] gaps = Midpoints(horizon, halfSpread);
        for (int i = 0; i < gaps.Length; i++)
        {
            gaps[i] = _levels[i] - gaps[i];
        }

        return _regression.Fit(gaps);
    }

    /// <summary>A quote has moved where an order's price is not that of the last order on its side.</summary>
    private static double OrdersPerQuoteMove(ReadOnlySpan<double> prices, ReadOnlySpan<sbyte> signs)
    {
        Span<double> latest = stackalloc double[3];
        int moves = 0;
        for (int i = 0; i < prices.Length; i++)
        {
            moves += prices[i] != latest[signs[i] + 1] ? 1 : 0;
            latest[signs[i] + 1] = prices[i];
        }

        return (double)prices.Length / moves;
    }

    private double[] Midpoints(int horizon, double halfSpread)
    {
        _cancellation.ThrowIfCancellationRequested();
        double[] midpoints = new double[_levels.Length];
        for (int i = 0, stretch = 0; i < midpoints.Length; i++)
        {
            stretch += i > _closes[stretch] ? 1 : 0;
            int later = Math.Min(i + horizon, _closes[stretch]);
            midpoints[i] = _levels[later] - (halfSpread * _signs[_lags + later]);
        }

        return midpoints;
    }
}
