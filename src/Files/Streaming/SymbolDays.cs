using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Numbers a file's symbol-days, from its blocks of cells, in the order in which they first come.</summary>
/// <remarks>A row without a readable time goes with the day of the row before, and is reported with that.</remarks>
/// <param name="wholeSymbols">Whether all the days of a symbol count as one.</param>
internal sealed class SymbolDays(Habits habits, LayoutRule? rule, bool wholeSymbols, CancellationToken cancellation)
{
    private readonly Dictionary<(string, long), int> _numbers = [];
    private readonly List<(string Symbol, long Day)> _all = [];
    private long _lastDay;
    private int _last = -1;

    public IReadOnlyList<(string Symbol, long Day)> All => _all;

    /// <summary>Orders the numbers by symbol, and then by day.</summary>
    public int Compare(int one, int other) => string.CompareOrdinal(_all[one].Symbol, _all[other].Symbol) switch
    {
        0 => _all[one].Day.CompareTo(_all[other].Day),
        var order => order,
    };

    /// <summary>The number of each row's symbol-day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Of(Tape block)
    {
        var symbols = Columns(block, habits.SymbolColumns) is [_, ..] columns
            ? (LabelColumn)new FieldParsing(habits.Told, [], cancellation).Parse(Field.Symbol, columns)!.Values
            : null;
        long[]? clock = wholeSymbols ? null : WallClock(block);

        // Slot 0 is for rows without a symbol.
        var latest = new (long Day, int Number)?[(symbols?.Labels.Count ?? 0) + 1];
        int[] numbers = new int[block.Count];
        for (int row = 0; row < numbers.Length; row++)
        {
            int code = symbols?.Values[row] ?? LabelColumn.Missing;
            bool hasTime = clock is not null && clock[row] != TimeColumn.Missing;
            _lastDay = hasTime ? clock![row] / TimeSpan.TicksPerDay : _lastDay;
            if (hasTime || code != LabelColumn.Missing || _last < 0)
            {
                ref (long Day, int Number)? known = ref latest[code + 1];
                known = known?.Day == _lastDay ? known : (_lastDay, Number(symbols?.Label(code) ?? "", _lastDay));
                _last = known.Value.Number;
            }

            numbers[row] = _last;
        }

        return numbers;
    }

    private static NamedColumn[] Columns(Tape block, string[] names) =>
        Array.TrueForAll(names, block.ByName.ContainsKey) ? Array.ConvertAll(names, name => block.ByName[name]) : [];

    private int Number(string symbol, long day)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, (symbol, day), out bool isKnown);
        if (!isKnown)
        {
            number = _all.Count;
            _all.Add((symbol, day));
        }

        return number;
    }

    private long[]? WallClock(Tape block)
    {
        NamedColumn[] columns = Columns(block, habits.TimeColumns);
        ParsedField? parsed = columns is [] ? null
            : habits.Times is { } reading ? reading.Parse(columns, habits.Told, cancellation)
            : TimeReading.Read(columns, habits.Settle(habits.Told), cancellation);
        if (parsed?.Values is not TimeColumn times || (habits.Told.Zone ?? parsed.Zone) is not { } zone)
        {
            return (parsed?.Values as TimeColumn)?.Values;
        }

        // A missing time has no place on any clock.
        long any = times.Values.Max();
        long[] filled = Array.ConvertAll(times.Values, ticks => ticks == TimeColumn.Missing ? any : ticks);
        Tape tape = Tape.Of(new NamedColumn(Field.Time, new TimeColumn(filled, times.IsUtc))).InZone(zone);
        long[] clock = any == TimeColumn.Missing ? filled : (rule?.InUtc(tape) ?? tape).WallClock!;
        foreach (int row in times.MissingRows())
        {
            clock[row] = TimeColumn.Missing;
        }

        return clock;
    }
}
