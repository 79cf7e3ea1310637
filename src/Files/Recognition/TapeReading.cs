using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Turns a table into a tape that meets a command's needs: finds its fields, parses them and drops its bad rows. Rows
/// from the pipeline and rows from files both come this way, and so does a finished tape, whose fields stand.
/// </summary>
internal sealed class TapeReading(Tape table, Needs needs, ReadOptions options, ReadLog log)
{
    private readonly ColumnRecognition _recognition = new(table.Columns);
    private readonly List<NamedColumn> _columns = [.. table.Named];
    private readonly RowChecks _checks = new(table, log);

    /// <summary>That of the table's prices, once it is read.</summary>
    public char DecimalMark { get; private set; }

    /// <summary>Whether times under one date were found to pass midnight, and were spread over two days.</summary>
    public bool PassedMidnight { get; private set; }

    public Tape Read(CancellationToken cancellation)
    {
        Dictionary<Field, NamedColumn[]> sources = ChooseSources();
        NamedColumn[] extra =
            [.. needs.Numbers.Select(name => table.ByName[_recognition.Require(name, "Check the name.")])];
        var parsing = new FieldParsing(
            options,
            [.. sources.Where(source => FieldParsing.IsNumeric(source.Key)).Select(source => source.Value[0]),
                .. extra],
            cancellation);
        DecimalMark = parsing.DecimalMark;

        var fields = new Dictionary<Field, Column>();
        var written = new Dictionary<Field, ParsedField>();
        foreach (Field field in Enum.GetValues<Field>())
        {
            ParsedField? parsed = sources.TryGetValue(field, out NamedColumn[]? columns)
                ? Accept(field, parsing.Parse(field, columns))
                : Existing(field);
            if (parsed is not null)
            {
                written[field] = parsed;
                fields[field] = Check(field, parsed);
                Show(field, parsed, columns, fields[field]);
            }
            else if (needs.Required.Contains(field))
            {
                throw _recognition.Missing(field);
            }
        }

        foreach ((string name, ParsedField parsed) in needs.Numbers.Zip(extra.Select(parsing.Numbers)))
        {
            _checks.CheckCells(parsed, everyRow: true);
            Put(name, parsed.Source.Name, parsed.Values);
        }

        IEnumerable<string> read = sources.Where(source => fields.ContainsKey(source.Key))
            .SelectMany(source => source.Value).Select(column => column.Name);
        var tape = new Tape(_columns, fields, table) { Inputs = [.. table.Inputs, .. read] };
        ParsedField? time = written.GetValueOrDefault(Field.Time);
        tape = _checks.Apply(WithSigns(WithSignOrigins(tape), written).InZone(options.Zone ?? time?.Zone));
        Tape mended = time is { IsTimeOfDay: true } ? Midnight.Mend(tape, log) : tape;
        PassedMidnight = mended != tape;
        return mended;
    }

    /// <summary>Takes signs from signed sizes where there are no others, and doubts a named column's.</summary>
    private Tape WithSigns(Tape tape, Dictionary<Field, ParsedField> written)
    {
        if (options.Columns.ContainsKey(Field.Sign))
        {
            if (tape.Signs(Field.Sign) is { } told && TakerColumns.OpposePrices(told.Values, tape))
            {
                log.Warn($"The buys in column '{written[Field.Sign].Source.Name}' mostly trade below its sells, so it "
                    + "seems to name the resting order. Sign is the side that began the trade: the opposite.");
            }

            return tape;
        }

        // On a trader's leg, the size's sign is that trader's side.
        if (tape.Has(Field.Sign) || tape.Has(Field.Trader) || !written.TryGetValue(Field.Size, out ParsedField? size)
            || size.Values == tape.Fields[Field.Size])
        {
            return tape;
        }

        log.Note($"Sign is that of column '{size.Source.Name}'.");
        var signs = new SignColumn(Array.ConvertAll(
            ((NumberColumn)size.Values).Values, signed => (sbyte)(signed > 0 ? 1 : signed < 0 ? -1 : 0)));
        return new Tape(tape.Named, new Dictionary<Field, Column>(tape.Fields) { [Field.Sign] = signs }, tape);
    }

    /// <summary>A sign that the user names is taken as given. One that was read before keeps its origin.</summary>
    private Tape WithSignOrigins(Tape tape) =>
        options.Columns.ContainsKey(Field.Sign) ? tape.WithOrigins(null)
        : tape.Has(Field.Sign) && !table.Has(Field.Sign) ? OriginRecognition.Recognize(tape)
        : tape;

    private Dictionary<Field, NamedColumn[]> ChooseSources()
    {
        Dictionary<Field, string[]> names = table.Fields.Count == 0
            ? new ColumnChoice(table, options, log).Choose(needs.AnyPrice || needs.Fields.Contains(Field.Size))
            : _recognition.Overrule(options.Columns.ContainsKey(Field.Trader) ? LegColumns() : [], options.Columns);

        // A side or an account means something only on one trader's leg of a trade.
        bool legs = table.Has(Field.Trader) || names.GetValueOrDefault(Field.Trader) is [_, ..];
        return names
            .Where(found => found.Value.Length > 0)
            .Where(found =>
                legs || found.Key is not (Field.Side or Field.Account) || options.Columns.ContainsKey(found.Key))
            .OrderBy(found => found.Key)
            .ToDictionary(found => found.Key, found => found.Value.Select(name => table.ByName[name]).ToArray());
    }

    private Dictionary<Field, string[]> LegColumns() =>
        _recognition.Recognize().Where(found => found.Key is Field.Side or Field.Account).ToDictionary();

    private ParsedField? Existing(Field field) =>
        table.Fields.TryGetValue(field, out Column? values) && !options.Columns.ContainsKey(field)
            ? new ParsedField(values, new NamedColumn(field, values))
            : null;

    private ParsedField? Accept(Field field, ParsedField? parsed)
    {
        bool wanted = field == Field.Time || needs.Required.Contains(field) || options.Columns.ContainsKey(field);
        if (parsed is not null && !wanted && RowChecks.IsSomethingElse(parsed))
        {
            log.Note($"Column '{parsed.Source.Name}' does not hold values of {field}, and stays as it is.");
            return null;
        }

        if (parsed is not null)
        {
            log.Note(
                $"{field} is column '{parsed.Source.Name}'{(parsed.Format is null ? "" : $" ({parsed.Format})")}.");
        }

        return parsed;
    }

    /// <summary>Drops the rows that the field spoils, and returns its values as models should see them.</summary>
    private Column Check(Field field, ParsedField parsed)
    {
        bool required = needs.Required.Contains(field);
        _checks.CheckCells(
            parsed, field == Field.Time || (required && field is Field.Price or Field.Size or Field.Side));
        double[] numbers = (parsed.Values as NumberColumn)?.Values ?? [];
        switch (field)
        {
            case Field.Price when required && !needs.AnyPrice:
                _checks.CheckNumbers(parsed, price => price <= 0, Fault.NonPositivePrice, "is not a positive price");
                break;

            // Some exchanges mark a sell by a negative size. A rare one is a mistake.
            case Field.Size when ((NumberColumn)parsed.Values).Lowest() < 0
                && numbers.Count(size => size < 0) > Math.Max(1, numbers.Length / 10):
                log.Note($"Column '{parsed.Source.Name}' holds signed sizes. Models read them without the sign.");
                return new NumberColumn(Array.ConvertAll(numbers, Math.Abs));
            case Field.Size:
                _checks.CheckNumbers(parsed, size => size < 0, Fault.NegativeSize, "is a negative size");
                break;
            // Different names would then look the same.
            case >= Field.Symbol when ((LabelColumn)parsed.Values).Labels.Any(label => label.Contains('\uFFFD')):
                log.Warn($"Column '{parsed.Source.Name}' has letters that were lost in decoding. Read the file with "
                    + "its -Encoding.");
                break;
            case Field.Bid or Field.Ask when ((NumberColumn)parsed.Values).Lowest() <= 0 && numbers.Contains(0):
                return new NumberColumn(Array.ConvertAll(numbers, quote => quote == 0 ? double.NaN : quote));
        }

        return parsed.Values;
    }

    /// <summary>A column with a standard name holds the typed value. Time and Price are added under theirs.</summary>
    private void Show(Field field, ParsedField parsed, NamedColumn[]? sources, Column values)
    {
        string? own = sources?.FirstOrDefault(source => source.IsNamed(field.ToString())).Name;
        if (sources is not null && (own is not null || field is Field.Time or Field.Price))
        {
            Put(field.ToString(), own, field == Field.Size ? parsed.Values : values);
        }
    }

    /// <summary>
    /// Puts values in the place of their source if that has the name already, and else after the others.
    /// </summary>
    private void Put(string name, string? source, Column values)
    {
        if (name.Equals(source, StringComparison.OrdinalIgnoreCase))
        {
            _columns[_columns.FindIndex(column => column.IsNamed(name))] = new NamedColumn(source, values);
            return;
        }

        TapeEditing.Displace(_columns, name);
        _columns.Add(new NamedColumn(name, values));
    }
}
