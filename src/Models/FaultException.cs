namespace MarketMicro;

/// <summary>A problem that the user can cure. The message names the cause and the cure.</summary>
internal sealed class FaultException(Fault fault, string message, Exception? cause = null) : Exception(message, cause)
{
    public Fault Fault { get; } = fault;

    /// <summary>Refuses a setting at once when it would need more memory than the machine has.</summary>
    public static void ThrowIfTooLarge(string parameter, double bytes)
    {
        const double Gibibyte = 1 << 30;
        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (bytes > available)
        {
            throw new FaultException(Fault.LimitExceeded, FormattableString.Invariant(
                $"{parameter} needs about {bytes / Gibibyte:F0} GiB, but this machine has {available / Gibibyte:F0} GiB. Lower it."));
        }
    }
}
