namespace MarketMicro.Surveillance;

/// <summary>The market's latest days: all that one run hands to the next.</summary>
internal sealed class MarketHistory
{
    /// <summary>A day is compared with so many of the market's days before it.</summary>
    public const int Window = 30;

    /// <summary>One more, so that the last day can be judged again when more of its trades arrive.</summary>
    private const int Kept = Window + 1;

    private readonly SortedList<DateTime, MarketDate> _dates = [];

    /// <summary>Oldest first.</summary>
    public IList<MarketDate> Dates => _dates.Values;

    /// <summary>The last date that has been read, or found to be missing.</summary>
    public DateTime Through { get; set; }

    /// <summary>Whether the date lies before all that can be kept.</summary>
    public bool HasForgotten(DateTime date) => _dates.Count >= Kept && date < _dates.Keys[0];

    public MarketDate? On(DateTime date) => _dates.GetValueOrDefault(date);

    public MarketDate[] Before(DateTime date) => [.. Dates.Where(one => one.Date < date).TakeLast(Window)];

    public void Put(MarketDate date)
    {
        _dates[date.Date] = date;
        Through = date.Date > Through ? date.Date : Through;
        if (_dates.Count > Kept)
        {
            _dates.RemoveAt(0);
        }
    }
}
