using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>
/// Figures 3 and 5 of van der Wel, Menkveld and Sarkar: for each class and interval, the shares among all of the
/// class's own-account trades on a day, averaged over days. Brokers make no market and are left out.
/// </summary>
internal static class IntradaySummary
{
    /// <param name="days">The trader-days of one symbol.</param>
    public static IEnumerable<MarketMakerInterval> Of(IEnumerable<TraderDay> days, TimeSpan open, TimeSpan interval) =>
        from day in days
        where day.Result.Class != TraderClass.Broker
        from bracket in day.Brackets
        where bracket.Signed > 0
        group (day.Result, bracket) by (day.Result.Class, bracket.Start) into slot
        orderby slot.Key
        select Summarize([.. slot], open, interval);

    private static MarketMakerInterval Summarize(
        (MarketMakerDay Trader, Bracket Bracket)[] slot, TimeSpan open, TimeSpan interval)
    {
        MarketMakerDay any = slot[0].Trader;
        long sinceOpen = slot[0].Bracket.Start;
        var start = TimeSpan.FromTicks((open.Ticks + sinceOpen) % TimeSpan.TicksPerDay);
        (bool? IsEventDay, double Share)[] initiated = Daily(bracket => bracket.Initiated);
        (bool? IsEventDay, double Share)[] increasing = Daily(bracket => bracket.Increasing);
        EventTest initiatedTest = EventTest.Of(initiated);
        EventTest increasingTest = EventTest.Of(increasing);
        return new MarketMakerInterval
        {
            Symbol = any.Symbol,
            Source = Sources.Describe(slot.Select(entry => entry.Trader.Source)),
            Class = any.Class,
            Start = start,
            End = start + TimeSpan.FromTicks(Math.Min(interval.Ticks, TimeSpan.TicksPerDay - sinceOpen)),
            Count = slot.Sum(entry => entry.Bracket.Signed),
            Days = initiated.Length,
            InitiatedShare = initiated.Average(day => day.Share),
            IncreasingShare = increasing.Average(day => day.Share),
            EventDays = any.IsEventDay is null ? null : initiated.Count(day => day.IsEventDay == true),
            EventInitiatedShare = initiatedTest.EventMean,
            OtherInitiatedShare = initiatedTest.OtherMean,
            InitiatedPValue = initiatedTest.PValue,
            EventIncreasingShare = increasingTest.EventMean,
            OtherIncreasingShare = increasingTest.OtherMean,
            IncreasingPValue = increasingTest.PValue,
            Status = SignOrigins.Qualify(
                initiatedTest.Status == Statuses.Ok ? increasingTest.Status : initiatedTest.Status,
                slot.Any(entry => entry.Trader.Status == SignOrigins.FromPrices)),
        };

        (bool?, double)[] Daily(Func<Bracket, double> counted) =>
        [
            .. from entry in slot
               group entry.Bracket by (entry.Trader.Date, entry.Trader.IsEventDay) into day
               select (day.Key.IsEventDay, day.Sum(counted) / day.Sum(bracket => bracket.Signed)),
        ];
    }
}
