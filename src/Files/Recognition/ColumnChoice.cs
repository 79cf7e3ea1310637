using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Chooses each field's columns: by what the user said, by their names, and by their values.</summary>
internal sealed class ColumnChoice(Tape table, ReadOptions options, ReadLog log)
{
    private readonly ColumnRecognition _recognition = new(table.Columns);
    private readonly ColumnSample _sample = new(table, options);

    /// <param name="wantsSize">Whether a size that goes unused is worth a warning.</param>
    public Dictionary<Field, string[]> Choose(bool wantsSize = false)
    {
        Dictionary<Field, string[]> chosen = _recognition.Overrule(_recognition.Recognize(), options.Columns);
        if (options.Columns.Values.All(names => names is []))
        {
            _recognition.RequireHeader();
        }

        if (IsOpen(Field.Time) && new TimeChoice(_recognition, _sample, log).Choose(chosen) is [_, ..] time)
        {
            chosen[Field.Time] = time;
        }

        LetterKeys.Complete(chosen, _sample);
        foreach (Field field in ((Field[])[Field.Size, Field.Symbol]).Where(IsOpen))
        {
            ReplaceEmpty(chosen, field);
        }

        if (chosen.GetValueOrDefault(Field.Price) is [_] && !chosen.ContainsKey(Field.Sign)
            && Unused(chosen).FirstOrDefault(name => TakerColumns.Tells(name, _sample)) is { } taker)
        {
            chosen[Field.Sign] = [taker];
        }

        if (!chosen.ContainsKey(Field.Symbol))
        {
            FindSymbol(chosen);
        }

        if (wantsSize && !chosen.ContainsKey(Field.Size)
            && Unused(chosen).Where(name => ValueClues.LooksLikeSizes(name, _sample)).ToList() is [_, ..] sizes)
        {
            log.Warn(Doubt(Field.Size, sizes));
        }

        return chosen;
    }

    /// <summary>The warning for a field that has no column, although some may hold it.</summary>
    public static string Doubt(Field field, List<string> likely) =>
        $"No column was taken for {field}, but {string.Join(" or ", likely.Select(Cell.Quote))} may hold it. "
        + $"If so, use {ColumnRecognition.Naming(field, likely[0])}; if not, -Column @{{ {field} = $null }}.";

    private bool IsOpen(Field field) => !options.Columns.ContainsKey(field);

    private IEnumerable<string> Unused(Dictionary<Field, string[]> chosen) =>
        table.Columns.Except(chosen.Values.SelectMany(names => names));

    private void ReplaceEmpty(Dictionary<Field, string[]> chosen, Field field)
    {
        if (chosen.GetValueOrDefault(field) is [var name] && _sample.Filled(name) == 0
            && _recognition.All(UsualNames.Of(field)).FirstOrDefault(other => _sample.Filled(other) > 0) is { } filled)
        {
            log.Note($"Column '{name}' is empty.");
            chosen[field] = [filled];
        }
    }

    /// <summary>A name such as <c>market</c> may be a venue's, so the values must bear it out.</summary>
    private void FindSymbol(Dictionary<Field, string[]> chosen)
    {
        string? price = ((Field[])[Field.Price, Field.Bid]).SelectMany(field => chosen.GetValueOrDefault(field, []))
            .FirstOrDefault();
        List<string> parting = price is not null && Unused(chosen).Any() && _sample.Numbers(price) is { } prices
            ? [.. Unused(chosen).Where(name => ValueClues.PartsPrices(_sample.Cells(name), prices))]
            : [];
        if (_recognition.All(UsualNames.PossibleSymbols)
            .FirstOrDefault(name => parting.Contains(name) || ValueClues.ArePairs(_sample.Words(name))) is { } symbol)
        {
            chosen[Field.Symbol] = [symbol];
        }
        else if (parting is [_, ..])
        {
            log.Warn(Doubt(Field.Symbol, parting));
        }
    }
}
