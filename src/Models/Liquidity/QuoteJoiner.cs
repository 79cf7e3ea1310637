using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>Gives trades their quotes, one tape after another. Each series must come in whole days, in order.</summary>
/// <param name="stated">
/// The user's choice of quote. Without it, each day's <see cref="QuoteTiming"/> decides, helped where it cannot by that
/// of the series' earlier days. That choice draws on the whole day; no quote later than its trade is ever taken.
/// </param>
internal sealed class QuoteJoiner(QuoteBook book, QuoteLag? stated)
{
    private static readonly Field[] Attached = [Field.Bid, Field.Ask, Field.BidSize, Field.AskSize];

    private readonly Dictionary<(int, string?), QuoteTiming> _earlierDays = [];

    /// <summary>The quotes for the next trades. Where not all fit in memory, it changes from tape to tape.</summary>
    public QuoteBook Book { get; set; } = book;

    /// <summary>The trades with Bid, Ask, their sizes and QuoteTime, and how each day fared.</summary>
    public (Tape Trades, JoinedDay[] Days) Join(Tape trades, CancellationToken cancellation)
    {
        QuotedDay[] days = Book.Match(trades, cancellation);
        bool?[] after = stated is null ? Decide(days, cancellation) : new bool?[days.Length];
        JoinedDay[] joined = Work.Map([.. days.Zip(after)], day => Join(day.First, day.Second), cancellation);
        return (Attach(trades, joined, cancellation).WithMark(Mark.QuoteDoubt, Doubts(trades, joined)), joined);
    }

    private static LabelColumn? Doubts(Tape trades, JoinedDay[] days)
    {
        if (Array.TrueForAll(days, joined => joined.Misfit is null))
        {
            return null;
        }

        int[] codes = new int[trades.Count];
        foreach (JoinedDay fitting in days.Where(joined => joined.Misfit is null))
        {
            fitting.Day.Trades.Scatter<int>([.. Enumerable.Repeat(LabelColumn.Missing, fitting.Found.Length)], codes);
        }

        return new LabelColumn(codes, [Misfit.Status]);
    }

    private static Tape Attach(Tape trades, JoinedDay[] days, CancellationToken cancellation)
    {
        List<Tape> sources = [.. days.Select(joined => joined.Day.Quotes.Tape).Distinct()];
        int[] rows = new int[trades.Count];
        Work.For(days.Length, day => FindRows(days[day].Day, days[day].Found), cancellation);
        Tape quotes = TapeEditing.Concat(sources);
        NamedColumn[] columns =
        [
            .. Attached.Where(quotes.Has).Select(field => new NamedColumn(field, quotes.Fields[field])),
            new("QuoteTime", quotes.Times!),
        ];
        return trades.Annotate(
            null, Work.Map(columns, column => column with { Values = column.Values.Take(rows) }, cancellation));

        void FindRows(QuotedDay day, int[] found)
        {
            int offset = sources.TakeWhile(source => source != day.Quotes.Tape).Sum(source => source.Count);
            for (int trade = 0; trade < found.Length; trade++)
            {
                rows[day.Trades.Row(trade)] =
                    found[trade] == QuotedDay.NoQuote ? QuotedDay.NoQuote : offset + day.Quotes.Row(found[trade]);
            }
        }
    }

    private bool?[] Decide(QuotedDay[] days, CancellationToken cancellation)
    {
        QuoteTiming[] timings = Work.Map(days, QuoteTiming.Of, cancellation);
        bool?[] after = new bool?[days.Length];
        for (int day = 0; day < days.Length; day++)
        {
            (int, string?) series = days[day].Trades.Key;
            _earlierDays[series] = _earlierDays.GetValueOrDefault(series).Plus(timings[day]);
            after[day] = timings[day].IsAfter ?? _earlierDays[series].IsAfter;
        }

        return after;
    }

    private JoinedDay Join(QuotedDay day, bool? isAfter)
    {
        int[] found = day.Find(stated ?? new QuoteLag(Strict: isAfter == true));
        return new JoinedDay(day, found, isAfter, QuoteFit.Judge(day, found));
    }
}
