using System.ComponentModel.DataAnnotations;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>
/// A futures pit, as two legs for each trade of the Roll model. Customers take any side. An informed market maker
/// knows the day's closing value, initiates towards it and seldom quotes; the others quote, and initiate only to shed
/// inventory. For half an hour after an announcement the informed are first to every trade that pays.
/// </summary>
internal sealed record PitSimulation : ISimulation
{
    /// <summary>The chance that an informed trader takes the passive side when it is offered.</summary>
    private const double InformedQuoting = 0.25;

    private const long AnnouncementAfterOpen = 30 * TimeSpan.TicksPerMinute;
    private const long RushLength = 30 * TimeSpan.TicksPerMinute;

    [Range(0, 10_000)]
    public int Locals { get; init; } = 16;

    [Range(0, 10_000)]
    public int Duals { get; init; } = 8;

    [Range(2, 10_000)]
    public int Brokers { get; init; } = 4;

    /// <summary>The share of the locals, and of the duals, that are informed.</summary>
    [Range(0.0, 1)]
    public double InformedShare { get; init; } = 0.25;

    /// <summary>Every so many days, from the first, have an announcement. 0 means none.</summary>
    [Range(0, 25_000)]
    public int EventEvery { get; init; } = 2;

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        Tape market = SimulatedPrices.Generate(frame, random, cancellation);
        sbyte[] signs = ((SignColumn)market.Find("TrueSign")!).Values;
        double[] values = ((NumberColumn)market.Find("TrueEfficientPrice")!).Values;
        double[] sizes = market.Numbers(Field.Size)!.Values;
        Trader[] pit =
        [
            .. Hire(TraderClass.Local, Locals), .. Hire(TraderClass.Dual, Duals), .. Hire(TraderClass.Broker, Brokers),
        ];
        Trader[] informed = Array.FindAll(pit, trader => trader.IsInformed);
        var legs = new List<(int Trade, sbyte Side, Trader Trader, bool IsOwn, bool IsEventDay)>(2 * frame.Count);
        for (int day = 0; day < frame.Days; day++)
        {
            Array.ForEach(pit, trader => trader.Position = 0);
            (int first, int count) = frame.Rows(day).GetOffsetAndLength(frame.Count);
            bool isEventDay = EventEvery > 0 && day % EventEvery == 0;
            long announcement = frame.Open(day) + AnnouncementAfterOpen;
            for (int trade = first; trade < first + count; trade++)
            {
                cancellation.ThrowIfCancellationRequested();
                int sign = signs[trade];
                bool pays = sign * (values[first + count - 1] - values[trade]) > 0;
                bool rush = isEventDay && market.Times!.Values[trade] - announcement is >= 0 and < RushLength;
                (Trader Trader, bool IsOwn) taker = rush && pays && informed.Length > 0
                    ? (informed[random.Next(informed.Length)], true)
                    : Find(null, trader => trader.IsInformed ? pays : sign * trader.Position < 0);
                (Trader Trader, bool IsOwn) maker =
                    Find(taker.Trader, trader => !trader.IsInformed || random.NextDouble() < InformedQuoting);

                // The buy comes first, so that the order of the legs does not give the aggressor away.
                foreach (sbyte side in (ReadOnlySpan<sbyte>)[1, -1])
                {
                    (Trader trader, bool isOwn) = side == sign ? taker : maker;
                    trader.Position += isOwn ? side * sizes[trade] : 0;
                    legs.Add((trade, side, trader, isOwn, isEventDay));
                }
            }
        }

        Tape twice = market.Take([.. legs.Select(leg => leg.Trade)]);
        object yes = true;
        object no = false;
        Tape tape = Tape.Of(
            new(Field.Time, twice.Fields[Field.Time]),
            new(Field.Price, twice.Fields[Field.Price]),
            new(Field.Size, twice.Fields[Field.Size]),
            new(Field.Trader, LabelColumn.From(legs.Select(leg => leg.Trader.Name))),
            new(Field.Side, new SignColumn([.. legs.Select(leg => leg.Side)])),
            new(Field.Account, LabelColumn.From(legs.Select(leg => leg.IsOwn ? Accounts.Own : Accounts.Customer))),
            twice.ByName["TrueSign"],
            new("TrueClass", LabelColumn.From(legs.Select(leg => leg.Trader.Class.ToString()))),
            new("TrueInformed", new ObjectColumn([.. legs.Select(leg => leg.Trader.IsInformed ? yes : no)])),
            new("TrueEventDay", new ObjectColumn([.. legs.Select(leg => leg.IsEventDay ? yes : no)])));
        return tape.Annotate("Legs");

        // Offers a side round the pit until someone takes it, as a broker always does.
        (Trader, bool IsOwn) Find(Trader? busy, Predicate<Trader> isWilling)
        {
            while (true)
            {
                Trader trader = pit[random.Next(pit.Length)];
                bool isOwn = trader.Class == TraderClass.Local
                    || (trader.Class == TraderClass.Dual && random.NextSign() > 0);
                if (trader != busy && (!isOwn || isWilling(trader)))
                {
                    return (trader, isOwn);
                }
            }
        }
    }

    private IEnumerable<Trader> Hire(TraderClass kind, int count) =>
        from number in Enumerable.Range(1, count)
        let isInformed = kind != TraderClass.Broker && number <= Math.Round(InformedShare * count)
        select new Trader($"{kind.ToString()[0]}{number:D2}", kind, isInformed);

    private sealed record Trader(string Name, TraderClass Class, bool IsInformed)
    {
        public double Position { get; set; }
    }
}
