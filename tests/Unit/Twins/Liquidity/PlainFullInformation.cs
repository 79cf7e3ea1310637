namespace MarketMicro.Tests.Liquidity;

/// <summary>The full-information rule on whole numbers, walking through every quote for every trade.</summary>
internal static class PlainFullInformation
{
    /// <summary>The signs, with 0 where the quotes do not decide.</summary>
    public static int[] Signs(
        (int Time, int Price, int Size)[] trades,
        (int Time, int Bid, int Ask, int BidSize, int AskSize)[] quotes,
        QuoteMatching matching)
    {
        List<Change> asks = Changes(quotes.Select(quote => (quote.Time, quote.Ask, quote.AskSize)), 1, matching);
        List<Change> bids = Changes(quotes.Select(quote => (quote.Time, quote.Bid, quote.BidSize)), -1, matching);
        Change? referenceAsk = null;
        Change? referenceBid = null;
        return [.. trades.Select((trade, i) => Sign(trade.Time, trade.Price, trade.Size, i))];

        int Sign(int time, int price, int size, int trade)
        {
            if (trade == 0 || trades[trade - 1].Time != time)
            {
                referenceAsk = asks.FindLast(ask => ask.Time < time) ?? asks.Find(ask => ask.Time == time);
                referenceBid = bids.FindLast(bid => bid.Time < time) ?? bids.Find(bid => bid.Time == time);
            }

            bool isExact = matching == QuoteMatching.Exact;
            bool Fits(Change quote) => quote.Price == price && (isExact ? quote.Left == size : quote.Left >= size);
            Change? ask = Candidates(asks, time).Find(Fits);
            Change? bid = Candidates(bids, time).Find(Fits);
            if (Earlier(ask, bid) is int side)
            {
                referenceAsk = isExact && side > 0 ? ask : referenceAsk;
                referenceBid = isExact && side < 0 ? bid : referenceBid;
                if (ask is not null && bid is not null && side != 0)
                {
                    (side > 0 ? ask : bid).Left -= size;
                }

                return side;
            }

            int? Swept(int beyond) => Earlier(
                Candidates(asks, time).Find(q => q.Price < price && q.Next?.Price.CompareTo(price) == beyond)?.Next,
                Candidates(bids, time).Find(q => q.Price > price && q.Next?.Price.CompareTo(price) == -beyond)?.Next);
            int? spread = referenceAsk?.Price - referenceBid?.Price;
            int? height = 10 * (price - referenceBid?.Price);
            return (matching == QuoteMatching.Aggregated ? Swept(0) ?? Swept(1) : null)
                ?? (spread > 0 && height > 7 * spread ? 1 : spread > 0 && height < 3 * spread ? -1 : 0);
        }
    }

    private static int? Earlier(Change? ask, Change? bid) =>
        ask is null ? (bid is null ? null : -1) : bid is null ? 1 : bid.Rank.CompareTo(ask.Rank);

    private static List<Change> Candidates(List<Change> side, int time)
    {
        IEnumerable<Change> earlier = side.Where(quote => quote.Time < time).TakeLast(1);
        return time > side[^1].Time ? [] : [.. earlier, .. side.Where(quote => quote.Time == time).SkipLast(1)];
    }

    private static List<Change> Changes(
        IEnumerable<(int Time, int Price, int Size)> rows, int sign, QuoteMatching matching)
    {
        List<Change> side = [];
        foreach ((int time, int price, int size) in rows)
        {
            if (side is [] || side[^1].Price != price || side[^1].Size != size)
            {
                side.Add(new Change(time, price, size));
            }
        }

        for (int i = 0; i < side.Count; i++)
        {
            Change quote = side[i];
            List<Change> tied = side.FindAll(other => other.Time == quote.Time);
            quote.Rank = quote.Time + ((tied.IndexOf(quote) + 1m) / (tied.Count + 1));
            quote.Next = side.ElementAtOrDefault(i + 1);
            quote.Left = matching == QuoteMatching.Unordered || sign * (quote.Next?.Price - quote.Price) > 0
                ? quote.Size
                : quote.Next?.Price == quote.Price ? quote.Size - quote.Next.Size : 0;
        }

        return side;
    }

    private sealed class Change(int time, int price, int size)
    {
        public int Time => time;

        public int Price => price;

        public int Size => size;

        public int Left { get; set; }

        public decimal Rank { get; set; }

        public Change? Next { get; set; }
    }
}
