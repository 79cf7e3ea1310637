using System.Collections;
using System.Data;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Collects rows of any kind into one tape. Our own rows stay references into their tapes.</summary>
internal sealed class RowGatherer
{
    private readonly RowCells _cells = new();
    private readonly TableBuilder _foreign = new();
    private readonly Dictionary<Tape, List<int>> _own = [];

    // Where each row came from, in runs. Null stands for the foreign rows.
    private readonly List<(Tape? Source, int Count)> _runs = [];

    public bool IsEmpty => _runs.Count == 0;

    /// <summary>
    /// The items of a collection passed whole, as in <c>-InputObject $rows</c>, or null for a single object.
    /// </summary>
    public static IEnumerable<PSObject>? Items(PSObject input) =>
        (input.BaseObject switch
        {
            DataTable table => table.Rows,
            IEnumerable items and not (string or IDictionary or System.Xml.XmlNode) => items,
            _ => null,
        })?.OfType<object>().Select(PSObject.AsPSObject);

    /// <summary>The row of one of our tapes, unless a script has added members to it.</summary>
    public static TapeRow? OwnRow(PSObject input) =>
        input.BaseObject is TapeRow row && InstanceProperties.Of(input) is [] ? row : null;

    public void Add(PSObject input)
    {
        Tape? source = null;
        if (OwnRow(input) is { } row)
        {
            source = row.Tape;
            (_own.TryGetValue(source, out List<int>? rows) ? rows : _own[source] = []).Add(row.Index);
        }
        else
        {
            _cells.Add(input, _foreign);
        }

        if (_runs is [.., var last] && last.Source == source)
        {
            _runs[^1] = (source, last.Count + 1);
        }
        else
        {
            _runs.Add((source, 1));
        }
    }

    /// <summary>
    /// All rows in input order. <paramref name="read"/> gives each source its fields and drops its bad rows.
    /// </summary>
    public Tape Build(Func<Tape, Tape> read)
    {
        List<(Tape? Source, Tape Rows)> parts = [.. _own.Select(own => ((Tape?)own.Key, own.Key.Take([.. own.Value])))];
        if (_foreign.Count == 0)
        {
            return read(InInputOrder(parts));
        }

        // Mixed with foreign rows, ours are read again from what they show.
        parts.Add((null, _foreign.Build()));
        return read(TableBuilder.Table(InInputOrder(parts).Named));
    }

    /// <summary>The rows of each file apart, with their places among all rows. Foreign rows have no file.</summary>
    public List<(Tape Rows, int[] Places)> BuildByFile(Func<Tape, Tape> read, bool pooled)
    {
        if (!pooled && _foreign.Count == 0 && _own.Count == 1 && _own.Single() is var (source, picked)
            && IsTurnedRound(source, picked))
        {
            // Sorting by time the other way leaves ties as they were, so only their own tape knows their order.
            int[] inTapeOrder = [.. picked];
            long[] placed = [.. Enumerable.Range(0, picked.Count).Select(place => (long)place)];
            Array.Sort(inTapeOrder, placed);
            return [ReadPlaced(source.Take(inTapeOrder), placed, read)];
        }

        if (pooled || _foreign.Count > 0 || _own.Keys.DistinctBy(tape => tape.Source).Count() == 1)
        {
            Tape all = Build(read);
            return [(all, [.. Enumerable.Range(0, all.Count)])];
        }

        List<(Tape Rows, int[] Places)> files = [];
        ILookup<Tape, int> places = _runs.SelectMany(run => Enumerable.Repeat(run.Source!, run.Count))
            .Select((tape, place) => (tape, place)).ToLookup(row => row.tape, row => row.place);
        foreach (IGrouping<string?, Tape> file in _own.Keys.GroupBy(tape => tape.Source))
        {
            long[] sorted = [.. file.SelectMany(tape => places[tape]).Select(place => (long)place)];
            int[] order = [.. Enumerable.Range(0, sorted.Length)];
            Array.Sort(sorted, order);
            Tape rows = TapeEditing.Concat([.. file.Select(tape => tape.Take([.. _own[tape]]))]);
            files.Add(ReadPlaced(rows.Take(order), sorted, read));
        }

        return files;
    }

    /// <summary>The mark carries the places past the bad rows that reading drops.</summary>
    private static (Tape Rows, int[] Places) ReadPlaced(Tape table, long[] places, Func<Tape, Tape> read)
    {
        Tape rows = read(table.WithMark(Mark.Position, new IntegerColumn(places)));
        return (rows.WithMark(Mark.Position, null), Array.ConvertAll(Piece.Positions(rows)!, place => (int)place));
    }

    /// <summary>Whether some rows of a tape run forward in time where the tape runs backward, or the reverse.</summary>
    private static bool IsTurnedRound(Tape tape, List<int> rows) => tape.Times?.Values is { } times
        && Math.Sign(times[rows[^1]] - times[rows[0]]) * Math.Sign(times[^1] - times[0]) < 0;

    private Tape InInputOrder(List<(Tape? Source, Tape Rows)> parts)
    {
        if (parts is [var only])
        {
            return only.Rows;
        }

        var next = new Dictionary<object, int>();
        int total = 0;
        foreach ((Tape? source, Tape rows) in parts)
        {
            next[source ?? (object)this] = total;
            total += rows.Count;
        }

        var order = new List<int>(total);
        foreach ((Tape? source, int count) in _runs)
        {
            order.AddRange(Enumerable.Range(next[source ?? (object)this], count));
            next[source ?? (object)this] += count;
        }

        return TapeEditing.Concat([.. parts.Select(part => part.Rows)]).Take([.. order]);
    }
}
