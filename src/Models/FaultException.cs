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
            long needed = (long)Math.Ceiling(bytes / Gibibyte);
            long present = (long)(available / Gibibyte);
            throw new FaultException(
                Fault.LimitExceeded,
                $"{parameter} needs about {needed} GiB, but this machine has {present} GiB. Lower it.");
        }
    }
}
