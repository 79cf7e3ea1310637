namespace MarketMicro.Intensity;

/// <summary>
/// The past of a score of overlapping runs. Such scores rise and fall together, so each rise counts once, by its peak,
/// and only when it is over. The properties are the whole state.
/// </summary>
internal sealed class Peaks
{
    private const int Window = 10_000;

    public Extremes Past { get; init; } = new();

    /// <summary>The peak of the rise that is not over yet.</summary>
    public double Peak { get; set; }

    public long PeakPlace { get; set; }

    /// <summary>Whether that rise has been found improbable.</summary>
    public bool IsFound { get; set; }

    public bool IsSound() => Past?.IsSound() == true && Peak >= 0;

    /// <summary>Takes the score of the run that ends at a place, and returns its chance by earlier rises.</summary>
    public double Add(double score, long place, int length)
    {
        if (Peak > 0 && place - PeakPlace >= length)
        {
            Past.Add(Peak, PeakPlace, Window);
            Peak = 0;
            IsFound = false;
        }

        if (score <= Peak)
        {
            return 1;
        }

        Peak = score;
        PeakPlace = place;
        return IsFound ? 1 : Past.Probability(score, Math.Min(place, Window));
    }
}
