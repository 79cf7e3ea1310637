using MarketMicro.Tapes;

namespace MarketMicro;

/// <summary>Trades or quotes held as columns, so that millions of them cross the pipeline as one object.</summary>
/// <remarks>
/// A tape has two views of its data. <see cref="Named"/> is what scripts and files see. <see cref="Fields"/> is what
/// models read: the typed value of a column called <c>qty</c>, say, under <see cref="Field.Size"/>.
/// </remarks>
public sealed class Tape
{
    /// <summary>
    /// Creates a tape that has all else from <paramref name="origin"/>. If its rows are not the same, set
    /// <see cref="Marks"/> too.
    /// </summary>
    internal Tape(IReadOnlyList<NamedColumn> columns, IReadOnlyDictionary<Field, Column> fields, Tape? origin = null)
    {
        Named = columns;
        Fields = fields;
        Count = (columns.Count > 0 ? columns[0].Values : fields.Values.FirstOrDefault())?.Count ?? 0;
        Source = origin?.Source;
        Instrument = origin?.Instrument ?? 0;
        Zone = origin?.Zone;
        Hours = origin?.Hours ?? default;
        View = origin?.View;
        Inputs = origin?.Inputs ?? [];
        Marks = origin?.Marks ?? new Dictionary<Mark, Column>();
    }

    /// <summary>The file that the tape was read from, if any.</summary>
    public string? Source { get; internal init; }

    public int Count { get; }

    public DateTime? Start => Count > 0 ? Times?.ToTime(Times.Values.Min()) : null;

    public DateTime? End => Count > 0 ? Times?.ToTime(Times.Values.Max()) : null;

    public string[] Symbols => Labels(Field.Symbol) is { } symbols
        ? [.. symbols.Values.Distinct().Select(symbols.Label).OfType<string>()]
        : [];

    public string[] Columns => [.. Named.Select(column => column.Name)];

    internal IReadOnlyList<NamedColumn> Named { get; }

    internal IReadOnlyDictionary<Field, Column> Fields { get; }

    internal IReadOnlyDictionary<Mark, Column> Marks { get; init; }

    /// <summary>
    /// The same for the tapes that one command finds to continue each other. With the symbol, it identifies a series.
    /// </summary>
    internal int Instrument { get; init; }

    /// <summary>The trading hours that the user stated, to this command or to an earlier one.</summary>
    internal TradingHours Hours { get; init; }

    /// <summary>The exchange's zone, which gives UTC times their days and hours.</summary>
    internal TimeZoneInfo? Zone { get; init; }

    /// <summary>The name of the table view for the rows, set by the command that last annotated them.</summary>
    internal string? View { get; init; }

    /// <summary>The names of the columns from which the fields were read, such as <c>qty</c>.</summary>
    internal IReadOnlyList<string> Inputs { get; init; }

    /// <summary>The command that first wrote the tape, or its rows, to a pipeline.</summary>
    internal Provenance? Provenance { get; set; }

    internal bool HoldsQuotes => !Has(Field.Price) && Has(Field.Bid) && Has(Field.Ask);

    internal TimeColumn? Times => (TimeColumn?)Fields.GetValueOrDefault(Field.Time);

    /// <summary>
    /// Each row's time on the exchange's wall clock, in ticks. Use it for days and hours, not durations.
    /// </summary>
    internal long[]? WallClock => field ??= Times is { IsUtc: true } && Zone is not null
        ? ZoneClock.ToWallClock(Times.Values, Zone)
        : Times?.Values;

    internal Dictionary<string, NamedColumn> ByName =>
        field ??= Named.ToDictionary(column => column.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The trades or quotes, one by one.</summary>
    public IEnumerable<TapeRow> GetRows()
    {
        bool quotes = HoldsQuotes;
        for (int row = 0; row < Count; row++)
        {
            yield return quotes ? new Quote(this, row) : new Trade(this, row);
        }
    }

    public override string ToString() => $"{Count} {(HoldsQuotes ? "quotes" : "trades")}";

    /// <summary>A tape whose columns with standard names are its fields.</summary>
    internal static Tape Of(params IReadOnlyList<NamedColumn> columns) => new(columns, FieldsAmong(columns));

    internal static Dictionary<Field, Column> FieldsAmong(IEnumerable<NamedColumn> columns) =>
        (from field in Enum.GetValues<Field>()
         from column in columns
         where column.IsNamed(field.ToString())
         select (field, column.Values)).ToDictionary();

    /// <summary>The file that a row came from, if any.</summary>
    internal string? SourceOf(int row) =>
        Marks.TryGetValue(Mark.Source, out Column? files) ? (string?)files[row] : Source;

    internal bool Has(Field field) => Fields.ContainsKey(field);

    internal NumberColumn? Numbers(Field field) => (NumberColumn?)Fields.GetValueOrDefault(field);

    internal SignColumn? Signs(Field field) => (SignColumn?)Fields.GetValueOrDefault(field);

    internal LabelColumn? Labels(Field field) => (LabelColumn?)Fields.GetValueOrDefault(field);

    internal Column? Find(string name) => ByName.GetValueOrDefault(name).Values;
}
