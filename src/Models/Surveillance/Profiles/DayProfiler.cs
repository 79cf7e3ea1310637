using System.Runtime.CompilerServices;
using MarketMicro.Impact;
using MarketMicro.Inventory;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MarketMicro.Volatility;

namespace MarketMicro.Surveillance;

/// <summary>Reduces a tape to the profiles of its symbols' days.</summary>
internal static class DayProfiler
{
    /// <summary>How long the morning and the run into the close last.</summary>
    public const long Edge = 30 * TimeSpan.TicksPerMinute;

    /// <summary>Enough for three daily pauses and one silence.</summary>
    private const int KeptWaits = 4;

    /// <summary>The jump filter is asked about a move whose square is this share of the day's variance.</summary>
    private const double NotableShare = 0.15;

    /// <summary>The trades after a move that show the filter whether it held.</summary>
    private const int Aftermath = 50;

    /// <summary>The trades on either side that steady the price at which a return begins or ends.</summary>
    private const int Neighbours = 2;

    private static readonly JumpSettings JumpSettings = new();

    public static DayProfile[] Of(Tape tape, CancellationToken cancellation)
    {
        Tape trades = Floorsheet.HoldsLegs(tape) ? Floorsheet.Combine([tape], cancellation) : tape;
        trades = trades.Has(Field.Bid) ? BestSigns.Of(trades, cancellation) : trades;
        Floorsheet? floorsheet = trades.Has(Field.Buyer) && trades.Has(Field.Seller) ? new Floorsheet(trades) : null;
        Series[][] days = Work.Map(trades.BySymbol(), symbol => symbol.Days().ToArray(), cancellation);
        return Work.Map([.. days.SelectMany(day => day)], day => Of(day, floorsheet, cancellation), cancellation);
    }

    private static DayProfile Of(Series day, Floorsheet? floorsheet, CancellationToken cancellation)
    {
        DateTime date = day.Date ?? throw new FaultException(
            Fault.AmbiguousTime, "The times have no date, so days cannot be compared. Add a Date column to the rows.");
        ReadOnlySpan<double> prices = day.Prices;
        long origin = day.Tape.Hours.DayOf(day.Tape.WallClock![day.Row(0)]);
        long[] moments = Moments(day.WallClock, origin);
        int firstHour = HourOf(moments[0]);
        var hours = new Activity[HourOf(moments[^1]) - firstHour + 1];
        double logSize = AddTrades(hours, moments, day.Sizes);
        AddQuotes(hours, moments, day.Bids, day.Asks);
        bool hasSigns = AddSigns(hours, moments, day, prices);
        AddReturns(hours, moments, day, prices);

        int step = LargestStep(prices, moments);
        double stepBps = step == 0 ? 0 : Units.BasisPoints * Math.Log(prices[step] / prices[step - 1]);
        bool isNotable = stepBps * stepBps > NotableShare * Activity.Sum(hours).Variance;
        return new DayProfile
        {
            Symbol = day.Symbol ?? "",
            Source = day.Source,
            Date = date,
            Origin = origin,
            Span = new Period(moments[0], moments[^1]),
            Hours = hours,
            Waits = LongestWaits(moments),
            LogSize = logSize,
            HasSigns = hasSigns,
            Step = new Extreme(stepBps, new Period(moments[Math.Max(step - 1, 0)], moments[step])),
            Jump = isNotable ? JumpAt(day, step, cancellation) : null,
            Morning = prices[LastAt(moments, moments[0] + Edge)],
            Evening = prices[LastAt(moments, moments[^1] - Edge)],
            Close = prices[^1],
            Members = floorsheet is null ? null : MemberProfile.Of(day, floorsheet, origin, cancellation),
        };
    }

    private static int HourOf(long moment) => (int)(moment / TimeSpan.TicksPerHour);

    private static ref Activity At(Activity[] hours, long[] moments, int trade) =>
        ref hours[HourOf(moments[trade]) - HourOf(moments[0])];

    private static int LastAt(long[] moments, long moment) =>
        Math.Max(0, Array.FindLastIndex(moments, one => one <= moment));

    /// <summary>They stand still through the hour that autumn repeats, so as never to run backwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] Moments(ReadOnlySpan<long> wallClock, long origin)
    {
        long[] moments = new long[wallClock.Length];
        long latest = 0;
        for (int i = 0; i < moments.Length; i++)
        {
            moments[i] = latest = Math.Max(latest, wallClock[i] - origin);
        }

        return moments;
    }

    /// <returns>The mean logarithm of the sizes.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double AddTrades(Activity[] hours, long[] moments, ReadOnlySpan<double> sizes)
    {
        double logs = 0;
        int sized = 0;
        for (int i = 0; i < moments.Length; i++)
        {
            ref Activity hour = ref At(hours, moments, i);
            hour.Trades++;
            hour.Cells |= 1 << (int)(moments[i] % TimeSpan.TicksPerHour / Activity.Cell);
            if (sizes.IsEmpty)
            {
                hour.Volume++;
            }
            else if (sizes[i] > 0)
            {
                hour.Volume += sizes[i];
                logs += Math.Log(sizes[i]);
                sized++;
            }
        }

        return logs / sized;
    }

    private static void AddQuotes(
        Activity[] hours, long[] moments, ReadOnlySpan<double> bids, ReadOnlySpan<double> asks)
    {
        for (int i = 0; i < Math.Min(bids.Length, asks.Length); i++)
        {
            if (bids[i] > 0 && QuoteRule.IsUsable(bids[i], asks[i]))
            {
                ref Activity hour = ref At(hours, moments, i);
                hour.Quoted++;
                hour.Spreads += (float)(Units.BasisPoints * 2 * (asks[i] - bids[i]) / (asks[i] + bids[i]));
            }
        }
    }

    /// <summary>Each order counts once. Without signs, only those that moved the price have a side.</summary>
    /// <returns>Whether the day has signs.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AddSigns(Activity[] hours, long[] moments, Series day, ReadOnlySpan<double> prices)
    {
        ReadOnlySpan<sbyte> signs = day.Signs;
        bool isSigned = signs.ContainsAnyExcept((sbyte)0);
        ReadOnlySpan<bool> starts = Orders.Of(day).Starts;
        for (int i = 0; i < moments.Length; i++)
        {
            int side = !starts[i] ? 0 : isSigned ? signs[i] : prices[i].CompareTo(prices[Math.Max(i - 1, 0)]);
            ref Activity hour = ref At(hours, moments, i);
            hour.Buys += side > 0 ? 1 : 0;
            hour.Sells += side < 0 ? 1 : 0;
        }

        return isSigned;
    }

    /// <summary>The two largest returns count as the third, so that a jump is not a volatile day as well.</summary>
    private static void AddReturns(Activity[] hours, long[] moments, Series day, ReadOnlySpan<double> prices)
    {
        GridReturns.Step[] steps = new GridReturns(day, new TimeSpan(Activity.Cell), day.Tape.Hours).Steps;
        double[] squares = new double[steps.Length];
        for (int i = 0; i < steps.Length; i++)
        {
            double move = Units.BasisPoints * Math.Log(Around(prices, steps[i].To) / Around(prices, steps[i].From));
            squares[i] = move * move;
        }

        double third = squares.OrderDescending().ElementAtOrDefault(2);
        for (int i = 0; i < steps.Length; i++)
        {
            At(hours, moments, steps[i].To).Variance += (float)Math.Min(squares[i], third);
        }
    }

    /// <summary>The median of a trade's price and its neighbours', which a stray print does not move.</summary>
    private static double Around(ReadOnlySpan<double> prices, int trade) =>
        Baseline.Median(prices[Math.Max(0, trade - Neighbours)..Math.Min(prices.Length, trade + Neighbours + 1)]);

    /// <summary>The trade that moved the price most, but not over a long pause; 0 if none did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int LargestStep(ReadOnlySpan<double> prices, long[] moments)
    {
        // The way back from a spike is as large as the way out, and rounding must not favour it.
        const double Margin = 1.2;
        int largest = 0;
        double record = 0;
        for (int i = 1; i < prices.Length; i++)
        {
            double move = Math.Abs(prices[i] - prices[i - 1]) / Math.Min(prices[i], prices[i - 1]);
            if (move > record * (i == largest + 1 ? Margin : 1) && moments[i] - moments[i - 1] < Edge)
            {
                largest = i;
                record = move;
            }
        }

        return largest;
    }

    private static JumpKind? JumpAt(Series day, int trade, CancellationToken cancellation)
    {
        int start = Math.Max(0, trade - TradeFeed.WarmUp);
        Series around = day.Slice(start, Math.Min(day.Count, trade + Aftermath) - start);
        return JumpFinder.Find(around, JumpMethod.Order, JumpSettings, columns: null, cancellation).Jumps
            .Find(jump => trade - start - jump.Index is >= 0 and var later && later <= (jump.Trades ?? 0))?.Kind;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Period[] LongestWaits(long[] moments)
    {
        var waits = new Period[KeptWaits];
        for (int i = 1; i < moments.Length; i++)
        {
            var wait = new Period(moments[i - 1], moments[i]);
            for (int rank = 0; rank < KeptWaits && wait.Length > waits[^1].Length; rank++)
            {
                if (wait.Length > waits[rank].Length)
                {
                    (wait, waits[rank]) = (waits[rank], wait);
                }
            }
        }

        return waits;
    }
}
