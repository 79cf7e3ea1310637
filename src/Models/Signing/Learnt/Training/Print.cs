namespace MarketMicro.Signing;

/// <summary>One trade of a lesson that is being made.</summary>
internal readonly record struct Print(double Price, long Time, double Size, sbyte Sign, bool Opens = false)
{
    public static Print Of(Lesson lesson, int trade) => new(
        lesson.Trades.Prices[trade], lesson.Trades.Times.ElementAtOrDefault(trade),
        lesson.Trades.Sizes.ElementAtOrDefault(trade), lesson.Truth[trade], lesson.Trades.Opens[trade]);

    /// <summary>The lesson starts a day, and knows nothing of the trades before it.</summary>
    public static Lesson ToLesson(List<Print> prints, bool withTimes = true, bool withSizes = true) => new(
        Stretch.Of(
            [.. prints.Select(print => print.Price)],
            withTimes ? [.. prints.Select(print => print.Time)] : [],
            withSizes ? [.. prints.Select(print => print.Size)] : [],
            [.. prints.Select((print, index) => print.Opens || index == 0)]),
        [.. prints.Select(print => print.Sign)]);
}
