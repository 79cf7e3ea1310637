using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>
/// A member's own-account position, from flat at the start of each day or, if carried, of the tape (van der Wel,
/// Menkveld and Sarkar, sections 2 and 4.2). It never looks ahead.
/// </summary>
internal sealed class Positions(Member member, bool carry)
{
    private readonly Market _market = member.Market;
    private Book _book;
    private double _reported;
    private int _latest;

    /// <summary>The position after each trade that changes it.</summary>
    public IEnumerable<TraderInventory> ByTrade()
    {
        foreach ((MarketDay day, ArraySegment<Leg> legs) in member.Days())
        {
            OpenDay();
            foreach (Leg leg in legs.Where(leg => leg.MovesInventory))
            {
                Add(leg);
                yield return Report(day, _market.Trades.Time(leg.Trade), null);
            }
        }
    }

    /// <summary>The position just before each time of each day, once the member has traded.</summary>
    public IEnumerable<TraderInventory> At(IEnumerable<TimeSpan> times)
    {
        (long Offset, TimeSpan Time)[] rising = [.. times.Distinct().Select(time => (SinceOpen(time), time)).Order()];
        var legs = new Queue<Leg>(member.Legs.Where(leg => leg.MovesInventory));
        foreach (MarketDay day in carry ? _market.Days : member.Days().Select(active => active.Day))
        {
            OpenDay();
            foreach ((long offset, TimeSpan time) in rising)
            {
                AddUntil(day, day.Open + offset);
                if (_book.Count > 0)
                {
                    yield return Report(day, OnTapeClock(day.Open + offset), time);
                }
            }

            AddUntil(day, long.MaxValue);
        }

        void AddUntil(MarketDay day, long time)
        {
            while (legs.TryPeek(out Leg leg) && leg.Trade < day.End && _market.WallClock(leg.Trade) < time)
            {
                Add(legs.Dequeue());
            }
        }
    }

    private void OpenDay()
    {
        if (!carry)
        {
            _book = default;
            _reported = 0;
        }
    }

    private void Add(Leg leg)
    {
        _book.Add(_market, leg.Trade, leg.Side);
        _latest = leg.Trade;
    }

    /// <summary>Ticks from a day's opening to a time of day. The opening time itself stands for the close.</summary>
    private long SinceOpen(TimeSpan time) => _market.Session.SinceOpen(time.Ticks + TimeSpan.TicksPerDay - 1) + 1;

    private DateTime OnTapeClock(long wall)
    {
        Tape tape = _market.Trades.Tape;
        return tape.Times!.ToTime(tape is { Times.IsUtc: true, Zone: { } zone } ? ZoneClock.ToUtc(wall, zone) : wall);
    }

    private TraderInventory Report(MarketDay day, DateTime? time, TimeSpan? at)
    {
        double before = _reported;
        _reported = _book.Net;
        return new TraderInventory
        {
            Symbol = _market.Symbol,
            Source = day.Source,
            Trader = member.Name,
            Date = day.Date,
            Time = time,
            At = at,
            Index = _latest,
            Price = _market.Price(_latest).OrNull(),
            Count = _book.Count,
            Change = Decimals.Difference(_reported, before),
            Position = _reported,
        };
    }
}
