using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Lines that each give the new size at one price, where 0 removes the level, as Tardis's incremental_book_L2 does.
/// </summary>
internal sealed class LevelUpdates : BookReplay
{
    private const string Marks = "issnapshot snapshot updatetype";
    private const int MostBuffered = 1000;

    private readonly bool[] _inSnapshot;

    /// <summary>Where lines number their level, each moment lists the book anew.</summary>
    private readonly bool _isListing;

    public LevelUpdates(FileTable table, ImportOptions options)
        : base(table, options)
    {
        LabelColumn? marks = table.Words(Marks.Split(' '));
        _isListing = marks is null && table.Has("level");
        _inSnapshot = [.. Enumerable.Range(0, table.Cells.Count).Select(row => IsSnapshot(marks?[row]))];
    }

    /// <summary>
    /// The sides of trades may be called bid and ask too, so it takes more: marked snapshots, numbered levels, or
    /// many sizes of 0.
    /// </summary>
    public static bool AreIn(FileTable table, ImportOptions options)
    {
        if (!CanPlay(table) || table.Has($"orderid {Revisions.TradeIds}"))
        {
            return false;
        }

        FileTable sample = table.Sample();
        LabelColumn sides = sample.Words("side")!;
        if (2 * sides.Values.Count(code => SideOf(sides.Label(code) ?? "") != 0) <= sides.Count)
        {
            return false;
        }

        bool namesBook = !sides.Labels.Any(side => side is "BUY" or "SELL" or "S");
        return (namesBook && (table.Has("issnapshot level") || HasRemovals(sample, options)))
            || (table.Words(Marks.Split(' ')) is { } marks && (namesBook || HasRemovals(sample, options))
                && marks.Labels.Any(mark => IsSnapshot(mark) || mark is "SET" or "DELTA"));
    }

    protected override IEnumerable<int> Apply(int[] rows, Book book)
    {
        // Recorders buffer a few changes while they wait for the first snapshot, which has them already.
        int first = Array.FindIndex(rows, 0, Math.Min(rows.Length, MostBuffered), row => _inSnapshot[row]);
        rows = rows[Math.Max(first, 0)..];
        IsPartial |= !_isListing && !_inSnapshot[rows[0]];
        bool startsAnew = true;
        int start = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            int row = rows[i];
            bool inSnapshot = _isListing || _inSnapshot[row];
            if (inSnapshot && startsAnew)
            {
                book.Clear();
            }

            if (!IsUnreadable(row))
            {
                book.Set(Sides[row], Prices[row], Sizes[row]);
            }

            startsAnew = !inSnapshot;
            if (EndsMoment(rows, i))
            {
                // A moment that gave both sides was a whole snapshot, and one that follows it is another.
                startsAnew |= rows[start..i].Any(earlier => Sides[earlier] != Sides[row]);
                start = i + 1;
                yield return row;
            }
        }
    }

    protected override bool IsUnreadable(int row) => Sides[row] == 0 || !double.IsFinite(Prices[row] + Sizes[row]);

    private static bool IsSnapshot(object? mark) => mark is "TRUE" or "1" or "T" or "SNAP" or "SNAPSHOT" or "PARTIAL";

    private static bool HasRemovals(FileTable sample, ImportOptions options) =>
        sample.Column(Field.Size)!.Value.Numbers(options) is var sizes
        && sizes.Count(size => size == 0) > Math.Max(1, sizes.Length / 20);
}
