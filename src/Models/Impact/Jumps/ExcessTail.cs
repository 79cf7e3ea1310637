using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>
/// The tail of recent scores, read from the largest of them (peaks over a threshold). It assumes nothing of the body,
/// which on a price grid is a few spikes and says nothing of the tail.
/// </summary>
/// <remarks>
/// Beyond the threshold u, which a share m of scores exceed, P(score > x) = m (1 + Shape (x - u) / scale)^(-1 / Shape).
/// The scale makes that pass through a second, higher quantile, so the few largest scores have no say.
/// </remarks>
internal sealed class ExcessTail(double significance)
{
    /// <summary>That of a t with twenty degrees of freedom. A fitted shape would count the jumps as ordinary.</summary>
    private const double Shape = 0.05;

    private const int Window = 2048;
    private const double ThresholdShare = 0.02;
    private const int FewestExcesses = 20;

    /// <summary>The second quantile leaves this many times fewer scores above it.</summary>
    private const int Thinning = 5;

    // Where all the largest moves are one tick, the tail is still about as wide as a normal one.
    private const double LeastThreshold = 1;
    private const double LeastRelativeScale = 0.125;

    /// <summary>Scores within this factor are one level of a grid, whose tick in basis points drifts.</summary>
    private const double Tie = 1.05;

    private readonly RecentValues _scores = new(Window);
    private double _threshold = LeastThreshold;
    private double _share = 1;
    private double _scale = 1;
    private bool _stale;

    /// <summary>The score that is exceeded with the chosen significance.</summary>
    public double Edge { get; private set; } = double.PositiveInfinity;

    /// <summary>The chance of exceeding a score, by a fit to all the scores so far.</summary>
    public double Probability(double score)
    {
        Fit();
        return _share * Math.Pow(1 + (Shape * Math.Max(0, score - _threshold) / _scale), -1 / Shape);
    }

    /// <summary>A score beyond the edge calls for a new fit at once, so a run of them soon widens the band.</summary>
    public void Add(double score) => _stale |= _scores.Add(score) || score > Edge;

    /// <summary>Fits the tail, if enough has changed.</summary>
    public void Refresh()
    {
        if (_stale)
        {
            Fit();
        }
    }

    private void Fit()
    {
        _stale = false;
        ReadOnlySpan<double> sorted = _scores.Sort();
        double wanted = Math.Max(ThresholdShare, 2 * significance) * sorted.Length;
        int excesses = Math.Min(Math.Max(FewestExcesses, (int)wanted), sorted.Length / 2);
        _threshold = Math.Max(LeastThreshold, sorted[^(1 + excesses)]);
        int reached = Math.Max(excesses + 1, CountFrom(sorted, _threshold / Tie));
        _share = (double)reached / sorted.Length;

        // On a grid the second quantile may tie with the threshold, and the next level then stands in for it.
        int beyond = CountFrom(sorted, _threshold * Tie);
        double far = beyond == 0 ? _threshold : sorted[^Math.Min(beyond, 1 + (excesses / Thinning))];
        double thinning = Math.Max(Thinning, (double)reached / Math.Max(1, CountFrom(sorted, far / Tie)));
        _scale = Math.Max(LeastRelativeScale * _threshold, (far - _threshold) / Reach(thinning));
        Edge = _threshold + (_scale * Reach(_share / significance));
    }

    private static int CountFrom(ReadOnlySpan<double> sorted, double least) => sorted.Length - sorted.CountBelow(least);

    /// <summary>The excess, in scales, at which the tail has thinned so many times.</summary>
    private static double Reach(double thinning) => (Math.Pow(thinning, Shape) - 1) / Shape;
}
