using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Databento's market by order. A adds an order, M gives it a new price and size, C takes size off it, and R clears the
/// book. Trades and fills change nothing, since a C follows them.
/// </summary>
internal sealed class OrderUpdates : BookReplay
{
    /// <summary>The flag of an event's last record.</summary>
    private const int Last = 128;

    /// <summary>The flag of a record that stands for its side's best quote, and not for an order.</summary>
    private const int TopOfBook = 64;

    /// <summary>The flag of a record after changes that were lost for good.</summary>
    private const int MaybeBadBook = 4;

    private readonly LabelColumn _actions;
    private readonly int[] _orders;
    private readonly int[] _flags;
    private readonly bool _marksEvents;

    public OrderUpdates(FileTable table, ImportOptions options)
        : base(table, options)
    {
        _actions = table.Words("action")!;
        _orders = table.Words("orderid")!.Values;
        _flags = Array.ConvertAll(table.Column("flags")?.Numbers(options) ?? new double[_orders.Length], f => (int)f);
        _marksEvents = Array.Exists(_flags, flags => (flags & Last) != 0);
        HasGap = Array.Exists(_flags, flags => (flags & MaybeBadBook) != 0);
    }

    public static bool AreIn(FileTable table) => table.Has("action") && table.Has("orderid") && CanPlay(table);

    protected override IEnumerable<int> Apply(int[] rows, Book book)
    {
        var resting = new Dictionary<int, Order>();
        for (int i = 0; i < rows.Length; i++)
        {
            Apply(rows[i], book, resting);
            if (_marksEvents ? (_flags[rows[i]] & Last) != 0 : EndsMoment(rows, i))
            {
                yield return rows[i];
            }
        }
    }

    private void Apply(int row, Book book, Dictionary<int, Order> resting)
    {
        string? action = _actions.Label(_actions.Values[row]);
        if (action == "R")
        {
            book.Clear();
            resting.Clear();
        }
        else if (action is not ("A" or "M" or "C") || Sides[row] == 0)
        {
            return;
        }
        else if ((_flags[row] & TopOfBook) != 0)
        {
            book.Clear(Sides[row]);
            book.Set(Sides[row], Prices[row], action == "C" ? 0 : Sizes[row]);
        }
        else
        {
            bool known = resting.Remove(_orders[row], out Order before);
            IsPartial |= !known && action == "C";
            if (known)
            {
                book.Add(before.Side, before.Price, -before.Size);
            }

            Order after = action == "C"
                ? before with { Size = before.Size - Sizes[row] }
                : new Order(Sides[row], Prices[row], Sizes[row]);
            if (after.Size > 0)
            {
                resting[_orders[row]] = after;
                book.Add(after.Side, after.Price, after.Size);
            }
        }
    }

    private readonly record struct Order(int Side, double Price, double Size);
}
