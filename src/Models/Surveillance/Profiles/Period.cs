namespace MarketMicro.Surveillance;

/// <summary>Two moments of a trading day, in wall-clock ticks from its beginning.</summary>
internal readonly record struct Period(long Start, long End)
{
    public long Length => End - Start;

    public bool Contains(Period other) => Start <= other.Start && other.End <= End;
}
