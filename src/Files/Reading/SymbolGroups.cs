using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The row groups of a Parquet file that can hold the wanted symbols, going by their statistics.</summary>
/// <param name="groups">The number of each, and the rows of the file before it.</param>
internal sealed class SymbolGroups(
    InputFile file, List<(int Number, long Before)> groups, CancellationToken cancellation)
{
    /// <returns>Null if the file has to be read whole.</returns>
    public static SymbolGroups? Find(
        InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation) =>
        options is { Symbols: not null, Header: null } && file.Head(4).AsSpan().SequenceEqual("PAR1"u8)
            ? ParquetErrors.Reading(() => Choose(file, options, log, cancellation))
            : null;

    public FileTable Read()
    {
        List<FileTable> blocks = [.. Blocks()];
        return NumberedRows.Table(TapeEditing.Concat(blocks.ConvertAll(NumberedRows.Of)), blocks[0]);
    }

    public IEnumerable<FileTable> Blocks()
    {
        using Stream stream = file.OpenSeekable();
        using var parquet = (ParquetFile)ParquetFile.Open(stream, new ReadLog());
        foreach ((int number, long before) in groups)
        {
            yield return FileTable.After(before, parquet.Read([number], cancellation));
        }
    }

    private static SymbolGroups? Choose(
        InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        using Stream stream = file.OpenSeekable();
        IReadOnlyList<long> rows = new ParquetFooter(stream).GroupRows;
        var notes = new ReadLog();
        using var parquet = new ParquetFile(stream, notes);
        var columns = new ColumnRecognition(parquet.Read([], cancellation).Columns);
        if (columns.Overrule(columns.Recognize(), options.Cells.Columns).GetValueOrDefault(Field.Symbol)
            is not [var column])
        {
            return null;
        }

        // Statistics know one spelling, and -Symbol any case. A symbol that is not found may be spelt otherwise.
        var chosen = new SortedSet<int>();
        foreach (string symbol in options.Symbols!)
        {
            string[] spellings = [symbol, symbol.ToUpperInvariant(), symbol.ToLowerInvariant()];
            int[] likely = [.. spellings.Distinct().SelectMany(text => parquet.GroupsWith(column, text)).Distinct()];
            chosen.UnionWith(likely);
            if (chosen.Count == rows.Count || !likely.Any(group => Holds(group, spellings)))
            {
                return null;
            }
        }

        notes.Warnings.ToList().ForEach(log.Warn);
        log.Note($"Only {chosen.Count} of the {rows.Count} row groups can hold the symbols, and are read.");
        return new SymbolGroups(file, [.. chosen.Select(group => (group, rows.Take(group).Sum()))], cancellation);

        bool Holds(int group, string[] spellings) =>
            LabelCells.Labels(parquet.Read([group], cancellation).Find(column)!.ToText()).Labels
                .Any(spellings.Contains);
    }
}
