using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>How a delimited file is laid out, as told from its first lines.</summary>
/// <param name="Header">The names of the columns. They are empty where the file has none.</param>
/// <param name="FirstLine">The line of the first row of data, from 1.</param>
/// <param name="Needed">The fewest cells that a row may have. Some programs leave out empty cells at the end.</param>
internal sealed partial record Dialect(char Delimiter, string[] Header, long FirstLine, int Needed)
{
    // In order of preference: commas also occur in numbers, and blanks in times.
    private const string Delimiters = "\t;|, ";
    private const int SampledRows = 250;
    private const int SampledBytes = 1 << 14;

    // Title lines such as "Date,2024-01-02" look like data, so the header may stand this far below the first of them.
    private const int TitleRows = 30;

    public bool HasHeader => Header.Any(name => name != "");

    /// <summary>The number of standard columns in the header, and of those that the user named.</summary>
    public int Recognized { get; private init; }

    /// <summary>Whether most rows are as wide as the header.</summary>
    public bool Fits { get; private init; }

    /// <summary>Tries each delimiter, and takes the one under which a header and its rows make most sense.</summary>
    /// <returns>Null for a file with nothing in it.</returns>
    public static Dialect? Detect(EncodedText text, ImportOptions options, CancellationToken cancellation)
    {
        var found = new List<Dialect>();
        Exception? failure = null;
        foreach (char delimiter in (options.Delimiter ?? Declared(text))?.ToString() ?? Delimiters)
        {
            try
            {
                List<Row> rows = Sample(text, delimiter, cancellation);
                found.AddRange(rows.Count > 0 ? [Describe(delimiter, rows, options.Cells)] : []);
            }
            catch (InvalidDataException exception)
            {
                // A quote may be unclosed only under the wrong delimiter.
                failure ??= exception;
            }

            if (found is [.., { Fits: true, Recognized: > 1 }])
            {
                break;
            }
        }

        Dialect? best = found.MaxBy(dialect => (dialect.Fits, dialect.Recognized, dialect.Header.Length > 1));
        return failure is not null && best is not { Fits: true, Header.Length: > 1 } ? throw failure : best;
    }

    private static char? Declared(EncodedText text)
    {
        using TextReader reader = text.OpenReader();
        char[] start = new char[8];
        return SepLine().Match(new string(start, 0, reader.ReadBlock(start))) is { Success: true } line
            ? line.Groups[1].Value[0]
            : null;
    }

    private static List<Row> Sample(EncodedText text, char delimiter, CancellationToken cancellation)
    {
        var sample = new List<Row>();
        int blanks = 0;
        using IEnumerator<TextChunk> chunks =
            TextChunk.Cut(text, delimiter, SampledBytes, cancellation).GetEnumerator();
        while (sample.Count < SampledRows && chunks.MoveNext())
        {
            using TextChunk chunk = chunks.Current;
            var rows = new DelimitedRows(chunk, delimiter);
            for (; sample.Count < SampledRows && rows.MoveNext(); blanks = 0)
            {
                // Blanks may be text, but no other delimiter occurs thousands of times in a line by chance.
                Limits.CheckColumns(delimiter == ' ' ? 0 : rows.Count);
                string[] cells = rows.Cells();
                bool isData = cells.Count(cell => Value().IsMatch(cell)) is > 0 and var values
                    && (5 * values >= cells.Count(cell => cell != "") || values > 1);
                sample.Add(new Row(cells, rows.Filled, rows.Line, isData));
            }

            Limits.CheckBlankLines(blanks += rows.Blanks);
        }

        sample.RemoveAll(row => row.Cells[0].StartsWith("#TYPE ", StringComparison.Ordinal)
            || (row.Line == 1 && row.Cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase)));
        return sample;
    }

    private static Dialect Describe(char delimiter, List<Row> rows, ReadOptions options)
    {
        int width = (rows.Any(row => row.IsData) ? rows.Where(row => row.IsData) : rows)
            .GroupBy(row => row.Cells.Length).MaxBy(alike => (alike.Count(), alike.Key))!.Key;
        int firstData = rows.FindIndex(row => row.IsData && row.Cells.Length == width);

        // Of the lines above the data, the header is the one with the most standard names, or else the last.
        Dialect? titled = Enumerable.Range(0, Math.Min(rows.Count, Math.Max(0, firstData) + TitleRows))
            .Where(index => !rows[index].IsData)
            .Select(index => (Index: index, Dialect: Under(delimiter, rows[index], rows[(index + 1)..], options)))
            .Where(found => found.Dialect.Recognized > (found.Index < firstData ? 0 : 1)
                || found.Index == (firstData < 0 ? 0 : firstData - 1))
            .Select(found => found.Dialect)
            .MaxBy(dialect => (dialect.Fits, dialect.Recognized));
        if (firstData > 0 && titled is not { Recognized: > 1 })
        {
            RefuseGluedHeader(rows[firstData - 1], width);
        }

        return titled is { Fits: true } or { Recognized: > 1 } || firstData < 0
            ? titled!
            : new Dialect(delimiter, [.. Enumerable.Repeat("", width)], rows[firstData].Line, width)
            {
                Fits = width > 1 && 2 * rows.Count(row => row.Cells.Length == width) > rows.Count,
            };
    }

    /// <summary>Where a header lacks its line break, its last name and the first value share a cell.</summary>
    private static void RefuseGluedHeader(Row line, int width)
    {
        if (line.Cells.Length == (2 * width) - 1 && line.Cells[..(width - 1)] is var names
            && !names.Any(Value().IsMatch) && line.Cells[width..].Any(Value().IsMatch)
            && new ColumnRecognition(names).Recognize().Count > 0)
        {
            throw new FaultException(
                Fault.FileUnreadable,
                $"Line {line.Line} holds both the header and the first row. Put a line break between them, inside "
                + $"{Cell.Quote(line.Cells[width - 1])}.");
        }
    }

    private static Dialect Under(char delimiter, Row header, List<Row> below, ReadOptions options)
    {
        List<Row> data = below.FindAll(row => row.IsData);
        string[] names = Complete(header.Cells, data, delimiter);
        var recognition = new ColumnRecognition(names);
        string[] known =
        [
            .. recognition.Recognize().Values.Concat(options.Columns.Values).SelectMany(columns => columns)
                .Select(recognition.Find).OfType<string>().Distinct(),
        ];
        int needed = known.Length == 0 ? header.Filled : known.Max(name => Array.IndexOf(names, name)) + 1;
        int shortRows = data.Count(row => row.Cells.Length < needed);
        return new Dialect(delimiter, names, header.Line + 1, shortRows > 1 + (data.Count / 10) ? 1 : needed)
        {
            Recognized = known.Length,
            Fits = 2 * data.Count(row => row.Filled <= names.Length && row.Cells.Length >= needed) >= data.Count,
        };
    }

    /// <summary>
    /// Names the one column that a header may lack: R's row numbers, or a date that a blank split off.
    /// </summary>
    private static string[] Complete(string[] names, List<Row> data, char delimiter)
    {
        if (data.Count == 0 || !data.TrueForAll(row => row.Filled == names.Length + 1)
            || (delimiter == ' ' && Array.Exists(names, name => name.AsSpan().ContainsAny(Delimiters))))
        {
            return names;
        }

        int clock = Array.FindIndex(data[0].Cells, cell => cell.Contains(':'));
        if (delimiter == ' ' && clock > 0 && data[0].Cells[clock - 1].Length >= "yy-MM-dd".Length)
        {
            return [.. names[..(clock - 1)], "Date", nameof(Field.Time), .. names[clock..]];
        }

        return data.Where((row, index) => row.Cells[0] != $"{index + 1}").Any() ? names : ["", .. names];
    }

    [GeneratedRegex("^\"?sep=([\t -!#-~])\"?[\r\n]", RegexOptions.IgnoreCase)]
    private static partial Regex SepLine();

    // How numbers and times start, and names do not.
    [GeneratedRegex(@"^[-+(\p{Sc} ]*[.,]?\d+($|[^\p{L}\d_]|[eE][-+])")]
    private static partial Regex Value();

    private sealed record Row(string[] Cells, int Filled, long Line, bool IsData);
}
