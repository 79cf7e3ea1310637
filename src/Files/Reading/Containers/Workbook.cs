using System.Text;
using ExcelDataReader;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Turns an Excel workbook's sheets into delimited text, so that they are read by the same rules.</summary>
internal static class Workbook
{
    public static IReadOnlyList<InputFile> Sheets(InputFile file, CancellationToken cancellation)
    {
        // The library asks for a Windows code page even where it has no use for one.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using Stream stream = file.OpenSeekable();
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(stream);
        if (reader.ResultsCount == 0)
        {
            throw new InvalidDataException("It is a workbook without sheets");
        }

        var spool = new Spool();
        var sheets = new List<InputFile>();
        do
        {
            sheets.Add(new InputFile(
                reader.ResultsCount > 1 ? $"{file.Path}/{reader.Name}" : file.Path,
                spool.Add(text => Write(reader, text, stream.Length, cancellation)),
                _ => null));
        }
        while (reader.NextResult());

        return sheets;
    }

    private static void Write(IExcelDataReader sheet, Stream stream, long packed, CancellationToken cancellation)
    {
        Limits.CheckColumns(sheet.FieldCount);

        // The byte-order mark overrules -Encoding, which does not apply to a workbook.
        using var text = new StreamWriter(stream, Encoding.UTF8, 1 << 16, leaveOpen: true);
        for (int lines = 1; sheet.Read(); lines++)
        {
            cancellation.ThrowIfCancellationRequested();
            Limits.CheckExpansion(packed, stream.Length, lines);
            for (int index = 0; index < sheet.FieldCount; index++)
            {
                if (sheet.GetValue(index) is { } value)
                {
                    text.Write($"\"{Text(value).Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
                }

                text.Write(index + 1 < sheet.FieldCount ? ',' : '\n');
            }
        }
    }

    // A time of day falls on the workbook's day 0: before 1900, or the first of 1904 in one from an old Mac.
    private static string Text(object value) => Invariant.Text(value switch
    {
        DateTime time and ({ Year: < 1900 } or { Year: 1904, DayOfYear: 1 }) => new DateTime(time.TimeOfDay.Ticks),
        TimeSpan { Days: 0, Ticks: >= 0 } time => new DateTime(time.Ticks),
        _ => value,
    });
}
