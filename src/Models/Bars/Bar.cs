namespace MarketMicro.Bars;

/// <summary>The sums over a run of trades. Times are ticks of the tape, and what is unknown is NaN.</summary>
internal readonly record struct Bar(long Start, long End, int Count)
{
    public double Open { get; init; } = double.NaN;

    public double High { get; init; } = double.NaN;

    public double Low { get; init; } = double.NaN;

    public double Close { get; init; } = double.NaN;

    public double Volume { get; init; }

    public double Value { get; init; }

    public double BuyVolume { get; init; }

    public double SellVolume { get; init; }

    /// <summary>The price from which the return is counted.</summary>
    public double Reference { get; init; } = double.NaN;

    public BarQuotes? Quotes { get; init; }

    public string Status { get; init; } = Statuses.Ok;

    /// <summary>The one bar that this and the next make together. Both have trades.</summary>
    public Bar Then(Bar next) => this with
    {
        End = next.End,
        Count = Count + next.Count,
        High = Math.Max(High, next.High),
        Low = Math.Min(Low, next.Low),
        Close = next.Close,
        Volume = Volume + next.Volume,
        Value = Value + next.Value,
        BuyVolume = BuyVolume + next.BuyVolume,
        SellVolume = SellVolume + next.SellVolume,
        Quotes = next.Quotes is null ? Quotes : Quotes?.Then(next.Quotes) ?? next.Quotes,
        Status = Status == Statuses.Ok ? next.Status : Status,
    };
}
