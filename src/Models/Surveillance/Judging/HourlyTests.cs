using System.Runtime.CompilerServices;

namespace MarketMicro.Surveillance;

/// <summary>Compares a day with others as a whole and hour by hour, and keeps what stands out most.</summary>
internal static class HourlyTests
{
    /// <summary>An hour, and for all but volume a day, is judged only with so many observations.</summary>
    private const int FewestObservations = 10;

    /// <summary>The deviation of a mean over few trades, times the root of their number. Trades come in runs.</summary>
    private const double Noise = 1.3;

    /// <summary>Where the middle hour deviates this much, the finding is about the whole day.</summary>
    private const double Throughout = 1.5;

    private const double LeastSizeScale = 0.1;

    public static Comparison? Of(Gauge gauge, DayProfile day, DayProfile[] others)
    {
        if (Compare(gauge, day, others, hour: null) is not { } whole)
        {
            return null;
        }

        Comparison[] hours =
        [
            .. Enumerable.Range(day.FirstHour, day.Hours.Length)
                .Select(hour => Compare(gauge, day, others, hour)).OfType<Comparison>(),
        ];
        Comparison? bySizes = gauge == Gauge.Volume ? BySizes(whole) : null;
        int searches = 1 + (hours.Length > 0 ? 1 : 0) + (bySizes is null ? 0 : 1);
        whole = bySizes?.Probability < whole.Probability ? bySizes : whole;
        Comparison? best = hours.MinBy(hour => hour.Probability);
        double probability = Math.Min(whole.Probability, (best?.Probability * hours.Length) ?? 1);
        bool isLocal = best is not null && probability < whole.Probability
            && Math.Abs(Baseline.Median(Array.ConvertAll(hours, hour => hour.Deviation))) < Throughout;
        return (isLocal ? best! : whole) with { Probability = Math.Min(1, searches * probability) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Comparison? Compare(Gauge gauge, DayProfile day, DayProfile[] others, int? hour)
    {
        Activity today = Part(day, hour);
        bool isVolume = gauge == Gauge.Volume;
        if (!isVolume && gauge.Sample(today) < FewestObservations)
        {
            return null;
        }

        Span<double> values = stackalloc double[others.Length];
        var used = new DayProfile[others.Length];
        int count = 0;
        double sample = 0;
        foreach (DayProfile other in others)
        {
            Activity then = Part(other, hour);
            if (gauge.Read(then) is var value && double.IsFinite(value))
            {
                values[count] = value;
                used[count++] = other;
                sample += gauge.Sample(then);
            }
        }

        if (count < Baseline.Fewest || (sample < FewestObservations * count && !(isVolume && hour is null)))
        {
            return null;
        }

        double[] history = [.. values[..count]];
        double usual = gauge == Gauge.Imbalance ? 1 : Baseline.Median(history);
        if (usual == 0)
        {
            return null;
        }

        for (int i = 0; i < count; i++)
        {
            values[i] = gauge.Normalise(Part(used[i], hour), usual);
        }

        double noise = Noise / Math.Sqrt(Math.Clamp(gauge.Sample(today), 1, Math.Max(1, sample / count)));
        Period when = hour is { } start
            ? new Period(
                Math.Max(day.Span.Start, start * TimeSpan.TicksPerHour),
                Math.Min(day.Span.End, (start + 1) * TimeSpan.TicksPerHour))
            : day.Span;
        Array.Resize(ref used, count);
        return new Comparison(gauge.Kind, day, when, gauge.Read(today), used, history).Judged(
            Baseline.Of(values[..count], Math.Max(gauge.LeastScale, noise)), gauge.Normalise(today, usual),
            bothTails: gauge == Gauge.Imbalance || (isVolume && hour is null));
    }

    private static Activity Part(DayProfile day, int? hour) => hour is { } one ? day.Hour(one) : day.Total;

    /// <summary>Sizes are steadier than volume, so they tell sooner whether a high volume is chance.</summary>
    private static Comparison? BySizes(Comparison volume)
    {
        double[] sizes = Array.FindAll(Array.ConvertAll(volume.Others, other => other.LogSize), double.IsFinite);
        DayProfile day = volume.Day;
        if (sizes.Length < Baseline.Fewest || !double.IsFinite(day.LogSize))
        {
            return null;
        }

        var baseline = Baseline.Of(sizes, Math.Max(LeastSizeScale, Noise / Math.Sqrt(day.Total.Trades)));
        return volume.Observed <= volume.Usual
            ? volume with { Probability = 1 }
            : volume.Judged(baseline, day.LogSize) with { SizeRatio = Math.Exp(day.LogSize - baseline.Centre) };
    }
}
