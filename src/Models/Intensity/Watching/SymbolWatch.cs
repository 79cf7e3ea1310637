using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MarketMicro.Intensity;

/// <summary>All that is kept of one symbol. Its size does not grow with the trades.</summary>
/// <param name="last">The ticks of the last trade.</param>
internal sealed class SymbolWatch(string? symbol, long last, FilterBank filters)
{
    public string? Symbol => symbol;

    public long Last { get; set; } = last;

    /// <summary>The file of the last trade, if this run read it from one.</summary>
    public string? Source { get; set; }

    /// <summary>The last trade when this run began. Rows up to it were seen by an earlier run.</summary>
    public long Resumed { get; init; } = long.MinValue;

    /// <summary>The number of trades with the last stamp.</summary>
    public long Ties { get; set; } = 1;

    /// <summary>The trades with the stamp <see cref="Resumed"/> that an earlier run saw and this one has not.</summary>
    public long ResumedTies { get; set; }

    /// <summary>Whether the wait since the last trade has been reported as a silence.</summary>
    public bool IsSilent { get; set; }

    public FilterBank Filters => filters;

    public SymbolPast Past { get; init; } = new();

    /// <summary>The waits that the next burst could be made of, oldest first.</summary>
    public List<Wait> Recent { get; init; } = [];

    /// <summary>Whether those waits are a burst, which has been reported.</summary>
    public bool InBurst { get; set; }

    /// <summary>The sum of their cumulative hazards.</summary>
    public double Hazard
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            double sum = 0;
            foreach (ref readonly Wait wait in CollectionsMarshal.AsSpan(Recent))
            {
                sum += wait.CumulativeHazard;
            }

            return sum;
        }
    }

    /// <summary>Adds the latest wait, and says whether a burst begins with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool BeginsBurst(Wait wait, BurstRule rule)
    {
        Recent.Add(wait);
        Recent.RemoveRange(0, Math.Max(0, Recent.Count - rule.Length));
        bool wasInBurst = InBurst;
        InBurst = Recent.Count == rule.Length && Hazard < rule.Bound;
        return InBurst && !wasInBurst;
    }

    /// <param name="Start">The ticks of the trade at which it began.</param>
    /// <param name="Expected">One over the intensity at that trade.</param>
    /// <param name="CumulativeHazard">Minus the logarithm of the probability of a longer wait.</param>
    internal readonly record struct Wait(long Start, double Seconds, double Expected, double CumulativeHazard);
}
