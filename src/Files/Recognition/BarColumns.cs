using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Finds and parses the prices of bars. A blank one is missing, and its bar stays.</summary>
internal static class BarColumns
{
    /// <summary>The bars with these prices as numbers under these names, less those that stand for no trade.</summary>
    /// <param name="names">Some of Open, High, Low and Close.</param>
    public static Tape Read(
        Tape table, IEnumerable<string> names, ReadOptions options, ReadLog log, CancellationToken cancellation)
    {
        var recognition = new ColumnRecognition(table.Columns);
        (string Name, NamedColumn Source)[] found =
            [.. names.Select(name => (name, table.ByName[Find(recognition, name, options)]))];
        var parsing = new FieldParsing(options, [.. found.Select(column => column.Source)], cancellation);
        var checks = new RowChecks(table, log);
        List<NamedColumn> columns = [];
        foreach ((string name, NamedColumn source) in found)
        {
            ParsedField parsed = parsing.Numbers(source);
            checks.CheckCells(parsed, everyRow: false);
            checks.CheckNumbers(parsed, price => price <= 0, Fault.NonPositivePrice, "is not a positive price");
            columns.Add(new NamedColumn(name, parsed.Values));
        }

        if (recognition.Find("Count") is { } counts)
        {
            columns.Add(new NamedColumn("Count", parsing.Numbers(table.ByName[counts]).Values));
        }

        Tape bars = checks.Apply(new Tape(columns, table.Fields, table));
        return bars.Find("Count") is NumberColumn trades ? bars.Where(row => trades.Values[row] != 0) : bars;
    }

    private static string Find(ColumnRecognition recognition, string name, ReadOptions options) =>
        (name == "Close" && options.Columns.GetValueOrDefault(Field.Price) is [var told]
            ? recognition.Find(told)
            : recognition.First(name, $"{name}Price", $"Price{name}", $"Px{name}", name[..1])
                ?? (name == "Close" ? recognition.First("Last", "PxLast", "Price") : null))
        ?? throw recognition.Missing(
            $"No {name} column was found.",
            "Make bars of trades with ConvertTo-TradeBar, or give the column that name with Select-Object.");
}
