using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Preparation;

/// <summary>Merges a symbol's trades of one stamp, interval or order, at their volume-weighted price.</summary>
internal sealed class TradeMerger
{
    private const string TradeCount = nameof(TradeCount);

    private readonly Tape _tape;
    private readonly double[]? _sizes;

    // Each row's merged trade, and each merged trade's earliest row. Merged trades are numbered in input order.
    private readonly int[] _merged;
    private readonly int[] _firsts;

    private TradeMerger(Tape tape, int[] firstOf)
    {
        _tape = tape;
        _sizes = tape.Numbers(Field.Size)?.Values;
        _firsts = [.. Enumerable.Range(0, tape.Count).Where(row => firstOf[row] == row)];
        _merged = Array.ConvertAll(firstOf, first => Array.BinarySearch(_firsts, first));
    }

    /// <summary>
    /// A merged trade has the time and the quote of its first trade, the sum of the sizes, and a TradeCount. Any other
    /// column has a value where all its trades agree.
    /// </summary>
    /// <param name="interval">Counted from the exchange's midnight. Zero merges equal time stamps.</param>
    public static Tape Merge(Tape tape, TimeSpan interval, CancellationToken cancellation)
    {
        int[] firstOf = new int[tape.Count];
        List<Series> days = tape.BySymbolAndDay();
        Work.For(days.Count, i => FindFirsts(days[i], Periods(days[i], interval), firstOf), cancellation);
        return new TradeMerger(tape, firstOf).Build();
    }

    /// <summary>Merges the fills of each order. Each symbol-day has its own moment, whatever comes with it.</summary>
    public static (Tape Merged, (Series Day, Orders Orders)[] Days) MergeOrders(
        Tape tape, CancellationToken cancellation)
    {
        int[] firstOf = new int[tape.Count];
        (Series, Orders)[] days = Work.Map(tape.BySymbolAndDay(), FindOrders, cancellation);
        return (new TradeMerger(tape, firstOf).Build(), days);

        (Series, Orders) FindOrders(Series day)
        {
            var orders = Orders.Of(day);
            long[] numbers = new long[day.Count];
            for (int i = 1; i < numbers.Length; i++)
            {
                numbers[i] = numbers[i - 1] + (orders.Starts[i] ? 1 : 0);
            }

            FindFirsts(day, i => (numbers[i], null), firstOf);
            return (day, orders);
        }
    }

    /// <summary>The start of the interval, or the whole stamp, at each position of a day.</summary>
    private static Func<int, (long, int?)> Periods(Series day, TimeSpan interval)
    {
        TimeColumn times = day.Tape.Times!;
        long[] clock = day.Tape.WallClock!;
        return interval > TimeSpan.Zero
            ? i => (times.Values[day.Row(i)] - (clock[day.Row(i)] % TimeSpan.TicksPerDay % interval.Ticks), null)
            : i => (times.Values[day.Row(i)], times.Nanoseconds?[day.Row(i)]);
    }

    /// <summary>Within a group, buys stay apart from sells, and one trader's legs from another's.</summary>
    private static void FindFirsts(Series day, Func<int, (long, int?)> groupAt, int[] firstOf)
    {
        sbyte[]? signs = day.Tape.Signs(Field.Sign)?.Values;
        sbyte[]? sides = day.Tape.Signs(Field.Side)?.Values;
        int[]? traders = day.Tape.Labels(Field.Trader)?.Values;
        int[]? accounts = day.Tape.Labels(Field.Account)?.Values;
        var open = new Dictionary<((long, int?), int?, int?, int?, int?), int>();
        for (int i = 0; i < day.Count; i++)
        {
            int row = day.Row(i);
            var key = (groupAt(i), signs?[row], sides?[row], traders?[row], accounts?[row]);
            firstOf[row] = open.TryAdd(key, row) ? row : open[key];
        }
    }

    private Tape Build()
    {
        Column? earlierCounts = _tape.Find(TradeCount) as IntegerColumn;
        var columns = new List<NamedColumn>();
        foreach (Field field in _tape.Fields.Keys.Order())
        {
            columns.Add(new NamedColumn(field, field switch
            {
                Field.Price => MeanPrices(),
                Field.Size => new NumberColumn(Decimals.Snap(Sum(row => _sizes![row]))),
                Field.Time or Field.Bid or Field.Ask or Field.BidSize or Field.AskSize =>
                    _tape.Fields[field].Take(_firsts),
                _ => Agreed(_tape.Fields[field]),
            }));
        }

        // The columns that the fields were read from would contradict them.
        var replaced = new HashSet<string>(
            [.. columns.Select(c => c.Name), .. _tape.Inputs], StringComparer.OrdinalIgnoreCase);
        columns.AddRange(_tape.Named.Where(column => !replaced.Contains(column.Name) && column.Values != earlierCounts)
            .Select(column => column with { Values = Agreed(column.Values) }));

        long[] counts = Array.ConvertAll(Sum(row => (long?)earlierCounts?[row] ?? 1), count => (long)count);
        Dictionary<Field, Column> fields = Tape.FieldsAmong(columns.Take(_tape.Fields.Count));
        return new Tape(columns, fields, _tape) { Marks = _tape.MarksOf(_firsts) }
            .Annotate("Merged", new NamedColumn(TradeCount, new IntegerColumn(counts)));
    }

    /// <summary>A trade of unknown size has no weight. Where none has any, they weigh the same.</summary>
    private NumberColumn MeanPrices()
    {
        double[] prices = _tape.Numbers(Field.Price)!.Snapped;
        double Known(int row) => _sizes?[row] is > 0 and double size ? size : 0;
        double[] volumes = Sum(Known);
        double Weight(int row) => volumes[_merged[row]] > 0 ? Known(row) : 1;

        // Averaging the distances from the first price leaves equal prices exactly as they are.
        double[] distances = Sum(row => Weight(row) * (prices[row] - prices[_firsts[_merged[row]]]));
        double[] weights = Sum(Weight);
        return new NumberColumn(
            [.. _firsts.Select((first, i) => Decimals.Snap(prices[first] + (distances[i] / weights[i])))]);
    }

    private double[] Sum(Func<int, double> value)
    {
        double[] sums = new double[_firsts.Length];
        for (int row = 0; row < _merged.Length; row++)
        {
            sums[_merged[row]] += value(row);
        }

        return sums;
    }

    private Column Agreed(Column column)
    {
        int[] rows = [.. _firsts];
        for (int row = 0; row < _merged.Length; row++)
        {
            ref int first = ref rows[_merged[row]];
            first = first == row || (first >= 0 && Equals(column[first], column[row])) ? first : -1;
        }

        return column.Take(rows);
    }
}
