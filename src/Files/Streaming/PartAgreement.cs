using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Warns where the parts of a file, each read on its own, may not add up to the file read whole.</summary>
/// <param name="wholeSymbols">Whether each symbol is known to lie in one part.</param>
internal sealed class PartAgreement(string path, bool wholeSymbols)
{
    private readonly HashSet<string> _symbols = [];
    private readonly HashSet<Doubt> _voiced = [];
    private readonly HashSet<bool> _passesMidnight = [];
    private HashSet<string>? _shape;
    private string? _carried;
    private bool _splitsSymbol;

    private enum Doubt
    {
        Days,
        Midnight,
        Shape,
    }

    /// <summary>Whether no part has had a row of the kind that is wanted.</summary>
    public bool IsEmpty => _shape is null;

    /// <param name="reading">That which gave the part.</param>
    /// <param name="log">That of the part.</param>
    public void Check(Tape part, TableReading reading, ReadLog log)
    {
        string[] symbols = part.Has(Field.Symbol) ? part.Symbols : [""];
        _splitsSymbol |= !wholeSymbols && _symbols.Overlaps(symbols);
        _symbols.UnionWith(symbols);
        _carried ??= reading.Carried;
        if (_splitsSymbol && _carried is not null && _voiced.Add(Doubt.Days))
        {
            log.Warn($"'{path}' holds {_carried}, which its first rows did not show. When it is streamed, they may "
                + "not reach from one of a symbol's days to another. If they must, read it without -Stream.");
        }

        // A symbol that trades only after midnight learns from the others that it has passed.
        _passesMidnight.Add(reading.PassedMidnight);
        if (_passesMidnight.Count > 1 && _voiced.Add(Doubt.Midnight))
        {
            log.Warn($"Only some parts of '{path}' show that its times cross midnight, and the others keep their "
                + "dates. If they should not, read it without -Stream.");
        }

        HashSet<string> shape =
            [.. part.Columns.Select(name => $"column '{name}'"), .. part.Fields.Keys.Select(field => $"a {field}")];
        _shape ??= shape;
        if (shape.Except(_shape).Concat(_shape.Except(shape)).FirstOrDefault() is { } odd && _voiced.Add(Doubt.Shape))
        {
            log.Warn($"Only some parts of '{path}' have {odd}, since each is judged by its own rows. Read whole, the "
                + "file may differ there.");
        }
    }
}
