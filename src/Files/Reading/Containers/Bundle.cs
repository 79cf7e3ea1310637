using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>
/// The tables of one archive or workbook. A side table, such as a manifest or a list of symbols, is one whose columns
/// promise less than those of another. If all promise alike, all are read, and say for themselves what they lack.
/// </summary>
internal sealed partial class Bundle(IReadOnlyList<InputFile> tables)
{
    private readonly Dictionary<(Func<Stream>, ImportOptions), Relevance> _known = [];

    public static IReadOnlyList<InputFile> Of(IReadOnlyList<InputFile> tables)
    {
        Bundle? bundle = tables.Count > 1 ? new Bundle(tables) : null;
        return [.. tables.Select(table => table with { Bundle = bundle })];
    }

    public bool IsSideTable(InputFile table, ImportOptions options, CancellationToken cancellation)
    {
        return Known(table) is var own and not Relevance.Wanted && tables.Any(other => Known(other) > own);

        Relevance Known(InputFile file) => _known.TryGetValue((file.Open, options), out Relevance relevance)
            ? relevance
            : _known[(file.Open, options)] = Judge(file, options, cancellation);
    }

    private static Relevance Judge(InputFile file, ImportOptions options, CancellationToken cancellation)
    {
        try
        {
            return TextFile.Decode(file, options, new ReadLog(), text => Judge(text, options, cancellation));
        }
        catch (InvalidDataException)
        {
            return TableName().IsMatch(file.Name) ? Relevance.Wanted : Relevance.None;
        }
        catch (FaultException)
        {
            // Damage is never skipped: it is reported when the table's turn comes.
            return Relevance.Wanted;
        }
    }

    private static Relevance Judge(EncodedText text, ImportOptions options, CancellationToken cancellation) =>
        JsonText.Judge(text, options) ?? Dialect.Detect(text, options, cancellation) switch
        {
            null => Relevance.None,
            { Fits: true } dialect when dialect.Header.Length >= options.Header?.Count => Relevance.Wanted,
            { HasHeader: true } dialect => ColumnRelevance.Of(dialect.Header, options),
            { Fits: true, Header.Length: > 2 } => Relevance.Wanted,
            _ => Relevance.None,
        };

    [GeneratedRegex(
        @"\.(csv|tsv|jsonl?|parquet|pq|arrows?|feather|ipc|dbn)(\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TableName();
}
