using System.ComponentModel.DataAnnotations;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>
/// The process for which the filter is exact: exponential durations, whose rate is multiplied at each trade by a beta
/// variable of parameters ω / (1 − ω) and 1, over ω. The model has no time scale, so the path is scaled to fill the
/// days.
/// </summary>
/// <remarks>
/// The model's log rate sinks without end. A long series is relieved of as much of that drift as would take it more
/// than halfway to its bound: a rate that lay on the bound would seem steadier than omega says.
/// </remarks>
internal sealed record IntensitySimulation : ISimulation
{
    private const double EventFactor = 100;
    private const int BurstTrades = 20;

    /// <summary>1 is a constant rate.</summary>
    [Range(0.1, 1)]
    public double Omega { get; init; } = 0.95;

    /// <summary>The factor by which the rate may stray from its start before it is turned back.</summary>
    [Range(2, 1e12)]
    public double RateRange { get; init; } = 1e3;

    /// <summary>The number of waits that last 100 times their mean.</summary>
    [Range(0, 1_000_000)]
    public int Halts { get; init; }

    /// <summary>The number of runs of 20 trades at 100 times the rate.</summary>
    [Range(0, 1_000_000)]
    public int Bursts { get; init; }

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        // One wait more than there are trades leads from the last trade to the close.
        string?[] events = PlanEvents(frame.Count + 1);
        double[] rates = new double[events.Length];
        double[] arrivals = new double[events.Length];
        double logRate = 0;
        double now = 0;
        double scale = (1 - Omega) / Omega;
        double drift = Math.Max(-Math.Log(Omega) - scale, -Math.Log(RateRange) / 2 / frame.Count);
        for (int i = 0; i < events.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            logRate = Reflect(logRate + drift + (scale * (1 - random.NextExponential())));
            rates[i] = Math.Exp(logRate)
                * events[i] switch { "Halt" => 1 / EventFactor, "Burst" => EventFactor, _ => 1 };
            arrivals[i] = now += (events[i] == "Halt" ? 1 : random.NextExponential()) / rates[i];
        }

        double unit = frame.Days * SimulationFrame.DayLength.TotalSeconds / now;
        Tape prices = new RollSimulation().Generate(frame, random, cancellation);
        return Tape.Of(
            new(Field.Time, new TimeColumn([.. arrivals[..^1].Select(Stamp)], frame.Start.Kind == DateTimeKind.Utc)),
            new(Field.Price, prices.Fields[Field.Price]),
            new(Field.Size, prices.Fields[Field.Size]),
            new("TrueIntensity", new NumberColumn([.. rates[..^1].Select(rate => rate / unit)])),
            new("TrueEvent", LabelColumn.From(events[..^1])));

        long Stamp(double arrival)
        {
            long ticks = (long)(arrival * unit * TimeSpan.TicksPerSecond);
            long day = Math.Min(ticks / SimulationFrame.DayLength.Ticks, frame.Days - 1);
            return frame.Open((int)day) + ticks - (day * SimulationFrame.DayLength.Ticks);
        }
    }

    private double Reflect(double logRate)
    {
        double bound = Math.Log(RateRange);
        double turned = Math.Abs(logRate) <= bound ? logRate : (2 * Math.CopySign(bound, logRate)) - logRate;
        return Math.Clamp(turned, -bound, bound);
    }

    /// <summary>Spaces the halts, and after them the bursts, evenly over the trades.</summary>
    private string?[] PlanEvents(int count)
    {
        string?[] events = new string?[count];
        int spacing = count / (Halts + Bursts + 1);
        if (Halts + Bursts > 0 && spacing <= BurstTrades)
        {
            throw new FaultException(
                Fault.InvalidParameter,
                $"The halts and bursts need a -Count of at least {(BurstTrades + 1) * (Halts + Bursts + 1)}.");
        }

        for (int i = 0; i < Halts + Bursts; i++)
        {
            events.AsSpan((i + 1) * spacing, i < Halts ? 1 : BurstTrades).Fill(i < Halts ? "Halt" : "Burst");
        }

        return events;
    }
}
