using MarketMicro.Execution;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Reads a user's own fills, with the columns that describe their orders.</summary>
internal sealed class BlotterReading(ReadOptions options, Action<ReadLog> report, CancellationToken cancellation)
{
    private static readonly Needs Needs = new(Field.Time, Field.Price, Field.Size, Field.Side);

    private static readonly string[] OrderNames =
        ["order", "parentorder", "parentorderid", "parentid", "orderid", "ordid", "clordid", "orderno", "ordernumber"];

    private static readonly string[] ArrivalNames = ["arrivaltime", "arrival", "ordertime", "decisiontime"];
    private static readonly string[] SizeNames = ["ordersize", "orderqty", "orderquantity", "fullsize", "totalsize"];
    private static readonly string[] FeeNames = ["fee", "fees", "commission", "commissions"];

    /// <param name="traders">The traders whose fills are wanted, or null for all.</param>
    public Blotter Read(IEnumerable<PSObject> input, string[]? traders)
    {
        var rows = new RowGatherer();
        List<Tape> tapes = [];
        foreach (PSObject item in input)
        {
            if (item.BaseObject is Tape tape)
            {
                tapes.Add(ReadFields(tape));
            }
            else
            {
                rows.Add(item);
            }
        }

        Tape fills = TapeEditing.Concat(rows.IsEmpty ? tapes : [.. tapes, rows.Build(ReadFields)]);
        return Describe(traders is null ? fills : Select(fills, traders));
    }

    private static Tape Select(Tape fills, string[] traders) => fills.Labels(Field.Trader) is { } names
        ? fills.Where(row => traders.Contains((string?)names[row], StringComparer.OrdinalIgnoreCase))
        : throw new ColumnRecognition(fills.Columns).Missing(Field.Trader);

    /// <summary>A column called Side counts only where it is named, since on a tape it may be either party's.</summary>
    private Tape ReadFields(Tape table)
    {
        var columns = new Dictionary<Field, string[]>(options.Columns);
        var recognition = new ColumnRecognition(table.Columns);
        if (!table.Has(Field.Side) && !columns.ContainsKey(Field.Side))
        {
            columns[Field.Side] = recognition.Recognize().GetValueOrDefault(Field.Side) ?? throw recognition.Missing(
                "The fills have no Side column.",
                "Name it with -Column @{ Side = 'name' }. A floorsheet is its own market, and needs no -Market.");
        }

        var log = new ReadLog();
        ReadOptions told = options with { Columns = columns, Zone = table.Zone ?? options.Zone };
        Tape fills = new TapeReading(table, Needs, told, log).Read(cancellation);
        report(log);
        return fills;
    }

    private Blotter Describe(Tape fills)
    {
        var recognition = new ColumnRecognition(fills.Columns);
        NamedColumn[] size = Find(SizeNames);
        NamedColumn[] fee = Find(FeeNames);
        var parsing = new FieldParsing(options, [.. size, .. fee], cancellation);
        var log = new ReadLog();
        var checks = new RowChecks(fills, log);
        var blotter = new Blotter(fills)
        {
            Names = (LabelColumn?)Parse("Order", Field.Trader, Find(OrderNames)),
            Arrivals = (TimeColumn?)Parse("ArrivalTime", Field.Time, Find(ArrivalNames)),
            OrderSizes = (NumberColumn?)Parse("OrderSize", Field.Size, size),
            Fees = (NumberColumn?)Parse("Fee", Field.Size, fee),
        };
        Tape kept = checks.Apply(fills);
        report(log);
        return kept.Count == fills.Count ? blotter : Describe(kept);

        NamedColumn[] Find(string[] names) => [.. recognition.All(names).Take(1).Select(name => fills.ByName[name])];

        Column? Parse(string role, Field like, NamedColumn[] column)
        {
            if (column is [] || parsing.Parse(like, column) is not { } parsed)
            {
                return null;
            }

            log.Note($"{role} is column '{column[0].Name}'.");
            checks.CheckCells(parsed, everyRow: false);
            return parsed.Values;
        }
    }
}
