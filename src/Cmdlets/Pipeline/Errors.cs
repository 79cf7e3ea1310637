using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

/// <summary>The error catalogue: how each <see cref="Fault"/> reaches a script. Its name is the error id.</summary>
internal static class Errors
{
    public static ErrorRecord ToRecord(this FaultException exception, object? target = null)
    {
        ErrorCategory category = exception.Fault switch
        {
            Fault.MissingColumn or Fault.FileNotFound => ErrorCategory.ObjectNotFound,
            Fault.InvalidParameter => ErrorCategory.InvalidArgument,
            Fault.UnsupportedInput => ErrorCategory.InvalidType,
            Fault.LimitExceeded => ErrorCategory.LimitsExceeded,
            Fault.FileExists => ErrorCategory.ResourceExists,
            Fault.FileUnreadable => ErrorCategory.ReadError,
            Fault.FileUnwritable => ErrorCategory.WriteError,
            Fault.StateFileLocked => ErrorCategory.ResourceBusy,
            _ => ErrorCategory.InvalidData,
        };

        // Scripts catch framework types; ours is internal.
        Exception visible = category switch
        {
            ErrorCategory.InvalidArgument => new ArgumentException(exception.Message, exception.InnerException),
            _ when exception.Fault >= Fault.FileNotFound =>
                new IOException(exception.Message, exception.InnerException),
            _ => new InvalidDataException(exception.Message, exception.InnerException),
        };
        return new ErrorRecord(visible, exception.Fault.ToString(), category, target);
    }

    public static FaultException InvalidParameter(string message) => new(Fault.InvalidParameter, message);

    public static FaultException MoreBadRows(long count) => new(
        Fault.MoreBadRows,
        $"{count} more bad {(count == 1 ? "row was" : "rows were")} left out after the first {ReadLog.Described}.");
}
