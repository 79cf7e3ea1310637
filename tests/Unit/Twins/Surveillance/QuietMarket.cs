using MarketMicro.Numerics;
using MarketMicro.Surveillance;

namespace MarketMicro.Tests.Surveillance;

/// <summary>
/// Weekdays on which nothing happens. Rates, volatility and spreads differ from day to day, in some symbols three times
/// as much as in others. The open and the close are busy, signs come in runs, and sizes are skewed.
/// </summary>
internal static class QuietMarket
{
    private static readonly string[] Members = [.. Enumerable.Range(1, 12).Select(member => $"M{member}")];

    public static DateTime Date(int day) => new DateTime(2024, 1, 1).AddDays((day / 5 * 7) + (day % 5));

    public static Print[][] Days(int seed, int days, int trades, bool hasMembers = false)
    {
        var random = new RandomSource(seed);
        double value = 50;
        double unrest = 0.15 + (0.3 * random.NextDouble());
        return [.. Enumerable.Range(0, days).Select(Day)];

        Print[] Day(int day)
        {
            int count = Math.Max(1, (int)(trades * Math.Exp(unrest * random.NextNormal())));
            double step = 0.01 * Math.Exp(0.8 * unrest * random.NextNormal()) / Math.Sqrt(count);
            double halfSpread = 0.01 * Math.Exp(0.4 * unrest * random.NextNormal());
            long open = Date(day).AddHours(9.5).Ticks;
            sbyte sign = 1;
            return
            [
                .. Enumerable.Range(0, count).Select(_ => random.NextDouble()).Order().Select(rank =>
                {
                    double share = rank - (0.08 * Math.Sin(2 * Math.PI * rank));
                    value *= Math.Exp(step * random.NextNormal());
                    sign = random.NextDouble() < 0.3 ? sign : random.NextSign();
                    return new Print(
                        open + (long)(share * 6.5 * TimeSpan.TicksPerHour), value + (sign * halfSpread),
                        Math.Ceiling(100 * Math.Exp(random.NextNormal())))
                    {
                        Bid = value - halfSpread,
                        Ask = value + halfSpread,
                        Sign = sign,
                        Buyer = hasMembers ? Members[random.Next(Members.Length)] : null,
                        Seller = hasMembers ? Members[random.Next(Members.Length)] : null,
                    };
                }),
            ];
        }
    }

    /// <summary>The symbols have from 20 to about 600 trades a day.</summary>
    public static DayProfile[] Profiles(int seed, int symbols, int days, bool hasMembers = false) =>
    [
        .. Enumerable.Range(0, symbols).SelectMany(symbol =>
            Days((1000 * seed) + symbol, days, 20 << ((seed + symbol) % 6), hasMembers)
                .Select(day => Print.Profile(day, $"S{symbol}"))),
    ];
}
