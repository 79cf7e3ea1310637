using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Trades with their true signs, 0 where one is unknown.</summary>
internal sealed record Lesson(Stretch Trades, sbyte[] Truth)
{
    /// <summary>The most trades that training describes at once.</summary>
    public const int Longest = 2048;

    public int Count => Truth.Length;

    /// <summary>Whether training may withhold and blur some cues.</summary>
    public bool MayBlur { get; init; }

    /// <summary>A series over all its days.</summary>
    public static Lesson Of(Series trades, sbyte[] truth)
    {
        bool[] opens = new bool[trades.Count];
        int open = 0;
        foreach (Series day in trades.Days())
        {
            opens[open] = true;
            open += day.Count;
        }

        return new Lesson(Stretch.Of([.. trades.Prices], [.. trades.Times], [.. trades.Sizes], opens), truth);
    }

    public Lesson Slice(Range trades) => this with { Trades = Trades.Slice(trades), Truth = Truth[trades] };

    /// <summary>A run of at most <paramref name="longest"/> of some trades, with one in its middle if it can.</summary>
    public static Range Around(int trade, int count, int longest)
    {
        int length = Math.Min(count, longest);
        int start = Math.Clamp(trade - (length / 2), 0, count - length);
        return start..(start + length);
    }
}
