using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>
/// What a symbol's own trades have shown to be usual. Its size is bounded. The properties, here and in the parts, are
/// the whole state and are saved under their names: a change to them is a new version of the state file.
/// </summary>
internal sealed class SymbolPast
{
    private const int WindowTrades = 1000;
    private const int LeastWindow = 250;
    private const int FewestWaits = 20;
    private const int MeanWaitMemory = 200;

    /// <summary>A wait less probable than this is learnt as if it had ended there, or it would hide the next.</summary>
    private const double Outlier = 1e-5;

    /// <summary>The seconds within which the spacing of trades is the work of the matching engine.</summary>
    private const double FinestStep = 0.02;

    public long Trades { get; set; }

    /// <summary>The number of waits between trades with different stamps.</summary>
    public long Waits { get; set; }

    /// <summary>Their sum, in seconds.</summary>
    public double Elapsed { get; set; }

    /// <summary>The mean of the latest waits.</summary>
    public double MeanWait { get; set; }

    /// <summary>The seconds by which a run may have taken longer than its stamps say.</summary>
    public double Step { get; set; } = 60;

    public ModelRecord Model { get; init; } = new();

    public Extremes LongWaits { get; init; } = new();

    /// <summary>Of one over the cumulative hazard of the latest waits.</summary>
    public Peaks QuickWaits { get; init; } = new();

    public Runs ShortRuns { get; init; } = new();

    public Runs LongRuns { get; init; } = new();

    public Episode? Episode { get; set; }

    /// <summary>The times of day of silences that no later day has traded through.</summary>
    public List<Pause> Pauses { get; init; } = [];

    /// <summary>The waits by which the next is judged: about as many as the last 1,000 trades have.</summary>
    private int Window => (int)Math.Clamp(WindowTrades * (Waits + 1.0) / (Trades + 1), LeastWindow, WindowTrades);

    public bool IsSound() =>
        Trades >= 0 && Waits >= 0 && Elapsed >= 0 && MeanWait >= 0 && Step > 0 && Model?.IsSound() == true
        && LongWaits?.IsSound() == true && QuickWaits?.IsSound() == true
        && ShortRuns?.IsSound() == true && LongRuns?.IsSound() == true
        && Pauses?.All(pause => pause?.IsSound() == true) == true;

    public bool KnowsWaits() => Waits >= FewestWaits;

    /// <summary>The chance of a wait as long as this.</summary>
    public double Survival(double seconds) =>
        KnowsWaits() ? LongWaits.Probability(seconds, Math.Min(Waits, Window)) : 1;

    public void AddWait(double seconds, long time)
    {
        Elapsed += seconds;
        if (Survival(seconds) < Outlier)
        {
            seconds = LongWaits.Bound(Outlier, Math.Min(Waits, Window));
        }

        Waits++;
        MeanWait += (seconds - MeanWait) / Math.Min(Waits, MeanWaitMemory);
        LongWaits.Add(seconds, Waits, Window);
        if (Step > FinestStep && time % TimeSpan.TicksPerMinute != 0)
        {
            Step = time % TimeSpan.TicksPerSecond == 0 ? 1 : FinestStep;
        }
    }

    /// <summary>Two times of day on the exchange's clock.</summary>
    internal sealed record Pause(TimeSpan Start, TimeSpan End)
    {
        public Session ToSession() => new(Start, End);

        public bool IsSound() => Start.Ticks >= 0 && Start.Days == 0 && End.Ticks >= 0 && End.Days == 0;
    }
}
