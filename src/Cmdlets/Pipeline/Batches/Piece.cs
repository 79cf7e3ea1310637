using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>One tape of a command's input, or the rows of one file, from its arrival until it is passed on.</summary>
/// <param name="number">Counts the pieces of one command.</param>
internal sealed class Piece(int number, Tape tape, Footprint footprint)
{
    private const int RowBits = 32;

    private readonly List<Tape> _results = [];

    public int Number => number;

    public Footprint Footprint => footprint;

    public int Instrument { get; } = tape.Instrument;

    /// <summary>For rows, the place of each among all the command's rows. Null for a tape.</summary>
    public int[]? Places { get; init; }

    /// <summary>The rows that are still to be processed, or null once there are none.</summary>
    public Tape? Waiting { get; private set; } = tape;

    /// <summary>The number of the piece that a row with this <see cref="Mark.Position"/> belongs to.</summary>
    public static int NumberAt(long position) => (int)(position >> RowBits);

    /// <summary>Gives each row its position, by which its result finds the way back.</summary>
    public void MarkRows()
    {
        if (!Waiting!.Marks.ContainsKey(Mark.Position))
        {
            long[] positions = [.. Enumerable.Range(0, Waiting.Count).Select(row => ((long)number << RowBits) + row)];
            Waiting = Waiting.WithMark(Mark.Position, new IntegerColumn(positions));
        }
    }

    /// <summary>Hands over the waiting rows, or those of the trading days before <paramref name="day"/>.</summary>
    public Tape Release(long? day)
    {
        Tape all = Waiting!;
        bool IsDue(int row) => all.Hours.DayOf(all.WallClock![row]) < day;
        if (day is null || footprint.LastDay < day)
        {
            Waiting = null;
            return all;
        }

        Waiting = all.Where(row => !IsDue(row));
        return all.Where(IsDue);
    }

    public void AddResult(Tape rows) => _results.Add(rows);

    /// <summary>What became of the piece's rows, in their order. Null if the command emits no rows.</summary>
    public Tape? Result()
    {
        if (_results.Count == 0)
        {
            return null;
        }

        Tape all = TapeEditing.Concat(_results);
        if (_results.Count > 1)
        {
            int[] order = [.. Enumerable.Range(0, all.Count)];
            Array.Sort((long[])Positions(all)!.Clone(), order);
            all = all.Take(order);
        }

        return all;
    }

    /// <summary>The rows of <see cref="Result"/>, each with its place among all the command's rows.</summary>
    public IEnumerable<(int Place, TapeRow Row)> PlacedRows() => Result() is { } result
        ? Unmarked(result).GetRows().Select((row, i) => (Places![(int?)Positions(result)?[i] ?? i], row))
        : [];

    /// <summary>A result as the next command should get it.</summary>
    public Tape Unmarked(Tape result)
    {
        Tape plain = result.WithMark(Mark.Position, null).WithMark(Mark.Source, null);
        return new Tape(plain.Named, plain.Fields, plain) { Source = footprint.Source };
    }

    public static long[]? Positions(Tape rows) => ((IntegerColumn?)rows.Marks.GetValueOrDefault(Mark.Position))?.Values;
}
