using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Judges a table by the names of its columns, where a file offers several.</summary>
internal static class ColumnRelevance
{
    public static Relevance Of(IReadOnlyList<string> names, ImportOptions options)
    {
        var recognition = new ColumnRecognition(names);
        HashSet<Field> found = Fields(names);
        bool trades = Has(Field.Price);
        bool quotes = Has(Field.Bid) || Has(Field.Ask);
        return (options.Quotes ? quotes : trades) ? Relevance.Wanted
            : trades || quotes ? Relevance.Prices
            : Relevance.None;

        bool Has(Field field) => options.Cells.Columns.GetValueOrDefault(field) is [var named, ..]
            ? recognition.Find(named) is not null
            : found.Contains(field);
    }

    /// <summary>The fields that the names promise, be they words or an API's letters.</summary>
    public static HashSet<Field> Fields(IReadOnlyList<string> names) =>
        [.. new ColumnRecognition(names).Recognize().Keys, .. LetterKeys.Promise(names)];
}
