using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>
/// A trader's days as van der Wel, Menkveld and Sarkar measure them: its class (section 2), the trades that it
/// initiates (4.1), those of them that increase its inventory (4.3), and its profit (equation 5). Each day starts flat.
/// </summary>
internal static class TraderProfile
{
    /// <summary>The share that a local or a broker may trade in the other capacity (footnote 12).</summary>
    private const double Margin = 0.02;

    public static TraderDay[] Measure(Member member, MarketMakerSettings settings) =>
        [.. member.Days().Select(active => Measure(member, active.Day, active.Legs, settings))];

    private static TraderDay Measure(Member member, MarketDay day, ArraySegment<Leg> legs, MarketMakerSettings settings)
    {
        Market market = member.Market;
        var own = default(Book);
        var agency = default(Book);
        foreach (Leg leg in legs)
        {
            if (leg.MovesInventory)
            {
                own.Add(market, leg.Trade, leg.Side);
            }
            else if (!leg.IsOwn)
            {
                agency.Add(market, leg.Trade, leg.Side);
            }
        }

        List<Bracket> brackets = Brackets(market, [.. legs.Where(leg => leg.MovesInventory)], settings);
        double settlement = settings.Settlement(market.Symbol, day.Date) ?? Decimals.Snap(market.Price(day.End - 1));
        double profit = Decimals.Snap(settings.Multiplier * own.Profit(settlement));
        bool guessed = market.Trades.Tape.HasGuessedSigns(
            legs.Where(leg => leg.MovesInventory).Select(leg => market.Trades.Row(leg.Trade)));
        var result = new MarketMakerDay
        {
            Symbol = market.Symbol,
            Source = day.Source,
            Date = day.Date,
            Trader = member.Name,
            Class = Classify(market, legs),
            IsEventDay = settings.EventDates?.Contains(day.Date.GetValueOrDefault()),
            Count = own.Count,
            Volume = own.Volume,
            AgencyVolume = agency.Volume,
            InitiatedShare = (brackets.Sum(bracket => bracket.Initiated) / own.Signed).OrNull(),
            IncreasingShare = (brackets.Sum(bracket => bracket.Increasing) / own.Signed).OrNull(),
            ClosingInventory = own.Net,
            SettlementPrice = settlement,
            Profit = profit,
            ProfitPerContract = (profit / own.RoundTrips).OrNull(),
            AgencyProfit = Decimals.Snap(settings.Multiplier * agency.Profit(settlement)),
            Status = own.Count == 0 ? InventoryStatuses.NoOwnTrades
                : own.Volume == 0 ? InventoryStatuses.NoVolume
                : own.Signed == 0 ? InventoryStatuses.NoSigns
                : SignOrigins.Qualify(Statuses.Ok, guessed),
        };
        return new TraderDay(result, brackets);
    }

    /// <summary>As in the paper, trades for other members count on neither side of the rule.</summary>
    private static TraderClass Classify(Market market, ArraySegment<Leg> legs)
    {
        double own = Volume(Capacity.Own);
        double customer = Volume(Capacity.Customer);
        return Decimals.Snap(own / (own + customer)) switch
        {
            > 1 - Margin => TraderClass.Local,
            >= Margin => TraderClass.Dual,
            < Margin => TraderClass.Broker,
            _ => legs.Any(leg => leg.IsOwn) ? TraderClass.Unknown : TraderClass.Broker,
        };

        double Volume(Capacity capacity) => legs.Sum(leg => leg.Capacity == capacity ? market.Size(leg.Trade) : 0);
    }

    /// <summary>
    /// An interval's initiated trades increase the inventory if their sum, added to the position at the interval's
    /// start, takes it further from zero. A guessed trade is counted by its probability, and summed if it is likely.
    /// </summary>
    private static List<Bracket> Brackets(Market market, Leg[] legs, MarketMakerSettings settings)
    {
        long interval = settings.Interval.Ticks;
        var brackets = new List<Bracket>();
        var day = default(Book);
        for (int next = 0; next < legs.Length;)
        {
            Book before = day;
            long start = StartOf(legs[next]);
            var initiated = default(Book);
            double expected = 0;
            do
            {
                Leg leg = legs[next++];
                day.Add(market, leg.Trade, leg.Side);
                double probability = Probability(leg);
                expected += probability;
                if (probability > 0.5)
                {
                    initiated.Add(market, leg.Trade, leg.Side);
                }
            }
            while (interval > 0 && next < legs.Length && StartOf(legs[next]) == start);

            bool increases = Math.Abs(Decimals.Difference(before.Net, -initiated.Net)) > Math.Abs(before.Net);
            brackets.Add(new(start, day.Signed - before.Signed, expected, increases ? expected : 0));
        }

        return brackets;

        double Probability(Leg leg) => settings.Unweighted
            ? (market.Sign(leg.Trade) == leg.Side ? 1 : 0)
            : market.Initiated(leg.Trade, leg.Side);

        long StartOf(Leg leg) =>
            interval > 0 ? market.Session.SinceOpen(market.WallClock(leg.Trade)) / interval * interval : 0;
    }
}
