using System.Runtime.InteropServices;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>
/// Joins legs into trades. A buy and a sell of one symbol with the same time, price and size are one trade, first come
/// first served. A leg without a partner is a trade whose other party is unknown.
/// </summary>
internal static class LegPairing
{
    public const string BuyerAccount = nameof(BuyerAccount);
    public const string SellerAccount = nameof(SellerAccount);

    private const int NoRow = -1;

    /// <summary>One row a trade, with Buyer, Seller and, where the legs have them, the accounts of both.</summary>
    public static Tape Pair(Tape legs, CancellationToken cancellation)
    {
        List<int> buys = [];
        List<int> sells = [];
        foreach (Series symbol in legs.BySymbol())
        {
            Match(symbol, buys, sells, cancellation);
        }

        int[] buyRows = [.. buys];
        int[] sellRows = [.. sells];
        Tape trades = legs.Only([Field.Time, Field.Symbol, Field.Price, Field.Size, Field.Bid, Field.Ask])
            .Take([.. buyRows.Zip(sellRows, Math.Max)]);
        var fields = new Dictionary<Field, Column>(trades.Fields)
        {
            [Field.Buyer] = legs.Fields[Field.Trader].Take(buyRows),
            [Field.Seller] = legs.Fields[Field.Trader].Take(sellRows),
        };
        if (legs.Signs(Field.Sign)?.Values is { } signs)
        {
            // Either leg may carry the sign. Two that disagree leave it unknown.
            fields[Field.Sign] = new SignColumn([.. buyRows.Zip(sellRows, (buy, sell) =>
                (sbyte)Math.Sign((buy == NoRow ? 0 : signs[buy]) + (sell == NoRow ? 0 : signs[sell])))]);
        }

        NamedColumn[] accounts = legs.Labels(Field.Account) is { } account
            ? [new(BuyerAccount, account.Take(buyRows)), new(SellerAccount, account.Take(sellRows))]
            : [];
        return new Tape(accounts, fields, trades);
    }

    /// <summary>Appends the rows of the buy and the sell of each trade, in time order.</summary>
    private static void Match(Series symbol, List<int> buys, List<int> sells, CancellationToken cancellation)
    {
        ReadOnlySpan<long> times = symbol.Times;
        ReadOnlySpan<double> prices = symbol.Prices;
        ReadOnlySpan<double> sizes = symbol.Sizes;
        ReadOnlySpan<sbyte> sides = symbol.Gather(symbol.Tape.Signs(Field.Side)!.Values);

        // The trades of this time stamp that still lack a leg. Those in one queue all lack the same one.
        var waiting = new Dictionary<(double Price, double Size), Queue<int>>();
        for (int i = 0; i < symbol.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (i > 0 && !times.IsEmpty && times[i] != times[i - 1])
            {
                // Clearing costs as much as the fullest stamp so far, so a large table is let go.
                waiting = waiting.Count > 16 ? [] : waiting;
                waiting.Clear();
            }

            (double, double) terms = (prices.IsEmpty ? 0 : prices[i], sizes.IsEmpty ? 0 : sizes[i]);
            Queue<int> queue = CollectionsMarshal.GetValueRefOrAddDefault(waiting, terms, out _) ??= new();
            (List<int> own, List<int> other) = sides[i] > 0 ? (buys, sells) : (sells, buys);
            if (queue.TryPeek(out int trade) && own[trade] == NoRow)
            {
                own[queue.Dequeue()] = symbol.Row(i);
            }
            else
            {
                queue.Enqueue(own.Count);
                own.Add(symbol.Row(i));
                other.Add(NoRow);
            }
        }
    }
}
