using System.IO.Hashing;
using MarketMicro.Numerics;
using MarketMicro.Surveillance;

namespace MarketMicro.Files;

/// <summary>Version 1 of the history of <c>Find-MarketAnomaly</c>.</summary>
internal sealed record HistoryDocument : StateDocument
{
    /// <summary>The stated hours and zone, without which the days could not be compared.</summary>
    public required string Clock { get; init; }

    public required DateOnly Through { get; init; }

    public required Day[] Days { get; init; }

    public static HistoryDocument Of(MarketHistory history, string clock) => new()
    {
        Clock = clock,
        Through = DateOnly.FromDateTime(history.Through),
        Days = Work.Map([.. history.Dates], Day.Of, CancellationToken.None),
    };

    public MarketHistory ToHistory()
    {
        Require(
            Days?.All(day => day?.Profiles is { Length: > 0 } && day.Checksum == Sum(day.Profiles)) == true, "days");
        var history = new MarketHistory { Through = Through.ToDateTime(default) };
        foreach (MarketDate date in Work.Map(Days!, day => day.ToDate(), CancellationToken.None))
        {
            history.Put(date);
        }

        return history;
    }

    private static uint Sum(byte[] bytes) => Crc32.HashToUInt32(bytes);

    /// <param name="Profiles">As <see cref="ProfileBytes"/> packs them: a large market has millions of numbers.</param>
    internal sealed record Day(DateOnly Date, uint Checksum, byte[] Profiles)
    {
        public static Day Of(MarketDate date)
        {
            byte[] profiles = ProfileBytes.Write(date.Symbols.Values);
            return new Day(DateOnly.FromDateTime(date.Date), Sum(profiles), profiles);
        }

        public MarketDate ToDate() => new(ProfileBytes.Read(Profiles, Date.ToDateTime(default)));
    }
}
