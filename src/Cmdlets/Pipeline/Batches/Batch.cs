using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Pieces of one instrument or market, stacked into the one tape that a command then works on.</summary>
internal sealed class Batch
{
    private readonly IReadOnlyList<Piece> _pieces;

    /// <param name="before">The trading day from which rows stay behind in their pieces, if any do.</param>
    public Batch(IReadOnlyList<Piece> pieces, long? before, bool annotates)
    {
        _pieces = InTimeOrder(pieces);
        if (annotates && (pieces.Count > 1 || before is not null || pieces[0].Places is not null))
        {
            foreach (Piece piece in pieces)
            {
                piece.MarkRows();
            }
        }

        List<Tape> due = [.. _pieces.Select(piece => piece.Release(before))];
        Tape = TapeEditing.Concat(due.Exists(tape => tape.Count > 0) ? due.FindAll(tape => tape.Count > 0) : due);
    }

    public Tape Tape { get; }

    /// <summary>Some of the rows, with the positions by which the results of all portions are put in order.</summary>
    public Tape Portion(int[] rows) => Tape.Marks.ContainsKey(Mark.Position)
        ? Tape.Take(rows)
        : Tape.Take(rows).WithMark(Mark.Position, new IntegerColumn(Array.ConvertAll(rows, row => (long)row)));

    /// <summary>Gives each piece its own rows of the command's result.</summary>
    public void Return(Tape result)
    {
        if (_pieces is [var only])
        {
            only.AddResult(result);
            return;
        }

        long[] positions = Piece.Positions(result)!;
        ILookup<int, int> rows = Enumerable.Range(0, result.Count).ToLookup(row => Piece.NumberAt(positions[row]));
        foreach (Piece piece in _pieces)
        {
            piece.AddResult(result.Take([.. rows[piece.Number]]));
        }
    }

    /// <summary>
    /// Where a cut runs through one time stamp, the order of the pieces is that of its trades. So pieces that plainly
    /// follow each other are sorted, and any others stay as they came.
    /// </summary>
    private static IReadOnlyList<Piece> InTimeOrder(IReadOnlyList<Piece> pieces)
    {
        if (pieces.Count == 1 || !pieces.All(piece => piece.Footprint.Symbols.Values.All(one => one.IsAscending)))
        {
            return pieces;
        }

        var sorted = pieces.Select(piece => (
                Piece: piece,
                First: piece.Footprint.Symbols.Values.Min(extent => extent.First),
                Last: piece.Footprint.Symbols.Values.Max(extent => extent.Last)))
            .OrderBy(one => (one.First, one.Last)).ToList();
        return sorted.Zip(sorted.Skip(1)).All(pair => pair.First.Last <= pair.Second.First)
            ? sorted.ConvertAll(one => one.Piece)
            : pieces;
    }
}
