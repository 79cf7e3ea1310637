using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>
/// A page tells instruments apart by their symbols. Where several files have none, each is called after its file.
/// </summary>
internal sealed class InstrumentNames
{
    private readonly Dictionary<string, string> _names;
    private readonly bool _areNeeded;

    public InstrumentNames(IEnumerable<Tape> tapes, IEnumerable<object> results)
    {
        _names = tapes.Where(tape => !tape.Has(Field.Symbol)).SelectMany(Sources.Of)
            .Concat(results.Select(NamelessSource).OfType<string>())
            .Distinct().ToDictionary(source => source, source => new FileTitle(Sources.FirstOf(source)).Name);
        _areNeeded = _names.Values.Distinct().Count() > 1;
    }

    public Tape Name(Tape tape) => !_areNeeded || tape.Has(Field.Symbol) ? tape : tape.Annotate(
        null,
        new NamedColumn(Field.Symbol, LabelColumn.From(
            Enumerable.Range(0, tape.Count).Select(row => tape.SourceOf(row) is { } file ? _names[file] : null))));

    public object Name(object result)
    {
        if (!_areNeeded || NamelessSource(result) is not { } source)
        {
            return result;
        }

        Result copy = (Result)result with { };
        copy.GetType().GetProperty(nameof(Field.Symbol))!.SetValue(copy, _names[source]);
        return copy;
    }

    private static string? NamelessSource(object result) =>
        result.GetType().GetProperty(nameof(Field.Symbol))?.GetValue(result) is null
            ? (result as Result)?.Source
            : null;
}
