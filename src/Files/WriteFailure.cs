namespace MarketMicro.Files;

/// <summary>How the system reports that a file cannot be written.</summary>
internal static class WriteFailure
{
    /// <returns>The cause in a few words, or null if the exception has another.</returns>
    public static string? Cause(Exception exception) => exception switch
    {
        IOException or UnauthorizedAccessException => exception.Message.Split(" : '")[0].TrimEnd('.'),

        // The runtime reports the limit of a file system, or of ulimit, as a length that is out of range.
        ArgumentOutOfRangeException { ParamName: "value" } => "the file would be larger than the system allows",
        _ => null,
    };
}
