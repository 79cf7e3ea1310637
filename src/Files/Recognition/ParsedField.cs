using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>A field's typed values, in which bad cells are missing, beside the column that they came from.</summary>
/// <param name="Format">How the cells were read, in a few words, where there was a choice.</param>
internal sealed record ParsedField(Column Values, NamedColumn Source, string? Format = null)
{
    /// <summary>Whether these are times of day, which have their date from elsewhere or have none.</summary>
    public bool IsTimeOfDay { get; init; }

    /// <summary>The zone in which these times were written, where their column's name gave it.</summary>
    public TimeZoneInfo? Zone { get; init; }

    /// <summary>The cell as the user wrote it.</summary>
    public string Text(int row) => Invariant.Text(Source.Values[row]);

    /// <summary>Whether a row without a value said so, rather than holding something unreadable.</summary>
    public bool IsBlank(int row) =>
        Source.Values is TextColumn cells
            ? Cell.IsMissing(cells.Cell(row))
            : Cell.IsMissing(System.Text.Encoding.UTF8.GetBytes(Text(row)));
}
