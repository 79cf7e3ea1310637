using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using ParquetSharp;

namespace MarketMicro.Files;

/// <summary>Puts the failures of Parquet's native library into plain words.</summary>
internal static partial class ParquetErrors
{
    public static T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsMissingLibrary(exception))
        {
            throw MissingLibrary(exception);
        }
        catch (Exception exception) when (exception is not
            (FaultException or OperationCanceledException or InvalidDataException or OutOfMemoryException))
        {
            throw new InvalidDataException($"The Parquet file is truncated or damaged: {Cause(exception)}", exception);
        }
    }

    public static void Writing(Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (IsMissingLibrary(exception))
        {
            throw MissingLibrary(exception);
        }
        catch (ParquetException exception)
        {
            throw new IOException(Cause(exception), exception);
        }
    }

    private static bool IsMissingLibrary(Exception exception) =>
        exception.GetBaseException() is DllNotFoundException or BadImageFormatException;

    private static IOException MissingLibrary(Exception exception) => new(
        $"Parquet's native library does not load on {RuntimeInformation.RuntimeIdentifier}. It needs x64 or Arm64, "
        + "and on Linux glibc. Arrow and CSV files need no such library",
        exception);

    /// <summary>The library wraps a message, or a stream's whole exception, in the names of its own types.</summary>
    private static string Cause(Exception exception) =>
        Wrapping().Replace(exception.Message.Split('\n')[0].Trim(), "").TrimEnd('.');

    [GeneratedRegex(@"^.*?\(message: '|'\)$|(IOError|Invalid|[\w.]+Exception): ")]
    private static partial Regex Wrapping();
}
