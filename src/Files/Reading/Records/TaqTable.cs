using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>Reads a Daily TAQ file of fixed width. Its first line may give the date and the count of records.</summary>
/// <param name="Width">The length of every line, without its end.</param>
internal sealed partial record TaqTable(TaqRecord Record, int Width, bool HasTitle, long? Announced)
{
    /// <summary>Enough bytes for the title and one record.</summary>
    public const int HeadLength = 512;

    /// <returns>Null unless the file starts as such a file does.</returns>
    public static TaqTable? Find(ReadOnlySpan<byte> head)
    {
        string[] lines = Encoding.Latin1.GetString(head).Split(["\r\n", "\n"], StringSplitOptions.None);
        Match title = Title().Match(lines[0]);
        DateTime.TryParseExact(
            title.Groups["date"].Value, "MMddyyyy", CultureInfo.InvariantCulture, default, out DateTime date);
        string first = lines.ElementAtOrDefault(title.Success ? 1 : 0) ?? "";
        long? announced = long.TryParse(title.Groups["count"].Value, CultureInfo.InvariantCulture, out long count)
            ? count
            : null;
        return TaqRecord.Of(Encoding.Latin1.GetBytes(first), date.Ticks) is { } record
            ? new TaqTable(record, first.Length, title.Success, announced)
            : null;
    }

    public IEnumerable<Tape> Blocks(InputFile file, ReadLog log, CancellationToken cancellation)
    {
        using var stream = new BufferedStream(file.Open(), 1 << 16);
        var block = new RecordBlock(Record.Length);
        byte[] line = new byte[Width + 1];
        long records = 0;
        for (long number = 1; ReadLine(stream, line) is >= 0 and var length; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (length == 0 || (HasTitle && number == 1))
            {
                continue;
            }

            records++;
            if (length == Width && Record.Fits(line))
            {
                block.Add(line);
            }
            else if (Title().IsMatch(Encoding.Latin1.GetString(line)))
            {
                throw new InvalidDataException($"Another day's file starts on its line {number}. Keep the days apart");
            }
            else
            {
                log.RejectLine(number, file.Path, $"is not a TAQ record of {Width} characters");
            }

            if (block.IsFull)
            {
                yield return TableBuilder.Table(block.Drain(Record.Fields));
            }
        }

        if (records < Announced)
        {
            log.Warn($"The first line announces {Announced} records, but {records} follow. The file may be cut off.");
        }

        yield return TableBuilder.Table(block.Drain(Record.Fields));
    }

    /// <summary>Reads as much of a line as fits.</summary>
    /// <returns>The length of what was kept, without the line's end, or -1 at the end of the file.</returns>
    private static int ReadLine(Stream stream, Span<byte> line)
    {
        int length = 0;
        int next;
        while ((next = stream.ReadByte()) is not ('\n' or -1))
        {
            if (next != '\r' && length < line.Length)
            {
                line[length++] = (byte)next;
            }
        }

        return next == -1 && length == 0 ? -1 : length;
    }

    [GeneratedRegex(@"^ *N(?<date>[0-9]{8})( *Record Count *: *(?<count>[0-9]+))?( |$)")]
    private static partial Regex Title();
}
