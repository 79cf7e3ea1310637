using System.Text;
using ExcelDataReader;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Turns an Excel workbook's sheets into delimited text, so that they are read by the same rules.</summary>
internal static class Workbook
{
    /// <summary>
    /// The sheets with a recognisable header, which leaves out notes and charts; failing that, the first.
    /// </summary>
    public static IReadOnlyList<InputFile> Sheets(InputFile file)
    {
        // The library asks for a Windows code page even where it has no use for one.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using Stream stream = file.OpenSeekable();
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(stream);
        var sheets = new List<InputFile>();
        do
        {
            sheets.Add(
                InputFile.InMemory(reader.ResultsCount > 1 ? $"{file.Path}/{reader.Name}" : file.Path, AsText(reader)));
        }
        while (reader.NextResult());

        List<InputFile> tables = sheets.FindAll(sheet =>
            Dialect.Detect(() => new StreamReader(sheet.Open()), new ImportOptions(), CancellationToken.None)
                ?.Recognized > 1);
        return tables.Count > 0 ? tables : [sheets[0]];
    }

    private static byte[] AsText(IExcelDataReader sheet)
    {
        Limits.CheckColumns(sheet.FieldCount);
        var text = new StringBuilder();
        while (sheet.Read())
        {
            IEnumerable<string> cells = Enumerable.Range(0, sheet.FieldCount)
                .Select(index => Text(sheet.GetValue(index)));
            text.AppendJoin(',', cells.Select(cell => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""))
                .Append('\n');
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    // A time of day is a date before Excel's first.
    private static string Text(object? value) => Invariant.Text(value switch
    {
        DateTime { Year: < 1900 } time => new DateTime(time.TimeOfDay.Ticks),
        TimeSpan { Days: 0, Ticks: >= 0 } time => new DateTime(time.Ticks),
        _ => value,
    });
}
