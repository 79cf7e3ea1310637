namespace MarketMicro.Impact;

/// <summary>The Kalman filter of <see cref="KalmanFit"/>: it turns steps into ones with uncorrelated errors.</summary>
/// <param name="share">The share of a surprise that is noise, once the filter is steady.</param>
internal sealed class Whitener(double share)
{
    private double _nextGain;

    public Step Whitened { get; private set; }

    /// <summary>How much of the previous whitened step is in <see cref="Whitened"/>.</summary>
    public double Gain { get; private set; }

    /// <summary>Of the error of <see cref="Whitened"/>, relative to that of the steady filter.</summary>
    public double Variance { get; private set; }

    /// <summary>Takes in a trade. False for a day's first, which has no step to explain.</summary>
    public bool Advance(in Observation trade)
    {
        if (trade.OpensDay)
        {
            _nextGain = 0;
            return false;
        }

        Gain = _nextGain;
        Whitened = trade.Step.Whiten(Whitened, Gain);
        Variance = (share * (2 - Gain)) + ((1 - share) * (1 - share) * trade.Step.Length);
        _nextGain = share / Variance;
        return true;
    }
}
