namespace MarketMicro.Intensity;

/// <summary>
/// The rate of trading on stamps of whole seconds or minutes. Once nearly every stamp has a trade the waits can get no
/// shorter, and only the number of trades in a stamp shows a burst. Nothing looks ahead.
/// </summary>
/// <remarks>It is the gamma filter of a Poisson count: remembered trades over remembered seconds.</remarks>
internal sealed class StampCounter
{
    // The waits of a busy market look constant, so their omega would never forget. This remembers five stamps.
    private const double Omega = 0.8;

    // A market is busy after a run of this many shortest waits, or if they are a third of enough waits.
    private const int BusyRun = 5;
    private const int EnoughWaits = 30;

    private double _trades;
    private double _seconds;
    private long _waits;
    private long _shortest;
    private long _run;

    /// <summary>The seconds in which the stamps have moved so far: 60, 1, or 0 for anything finer.</summary>
    public double Step { get; private set; } = 60;

    public bool IsBusy => Step > 0 && (_run >= BusyRun || (_waits >= EnoughWaits && 3 * _shortest >= _waits));

    /// <summary>Trades a second.</summary>
    public double Intensity => _trades / _seconds;

    /// <summary>Takes a trade, with the wait that it ended: 0 for a tie.</summary>
    public void Add(double seconds)
    {
        if (Step == 0)
        {
            return;
        }

        if (seconds > 0)
        {
            Refine(seconds);
            _waits++;
            _shortest += seconds == Step ? 1 : 0;
            _run = seconds == Step ? _run + 1 : 0;
            _trades *= Omega;
            _seconds = (Omega * _seconds) + seconds;
        }

        _trades += _waits > 0 ? 1 : 0;
    }

    private void Refine(double seconds)
    {
        if (!double.IsInteger(seconds / Step))
        {
            Step = double.IsInteger(seconds) ? 1 : 0;
            _shortest = 0;
        }
    }
}
