namespace MarketMicro.Impact;

/// <summary>One symbol's trades at one time of day, over all days. A mean of nothing is NaN.</summary>
/// <param name="sinceDayStart">Its place in the trading day, which may begin before midnight.</param>
internal sealed class Bin(TimeSpan sinceDayStart, TimeSpan dayStart)
{
    private double _seconds;
    private double _logSizes;
    private double _logPrices;
    private int _timed;
    private int _sized;

    public TimeSpan SinceDayStart => sinceDayStart;

    public TimeSpan Start => new((dayStart + sinceDayStart).Ticks % TimeSpan.TicksPerDay);

    public int Count { get; private set; }

    /// <summary>Each day's return over the bin, divided by that day's volatility.</summary>
    public List<double> Returns { get; } = [];

    public double Duration => _seconds / _timed;

    public double LogSize => _logSizes / _sized;

    public double LogValue => (_logSizes + _logPrices) / _sized;

    /// <param name="seconds">Since the previous trade, or NaN.</param>
    public void Add(double seconds, double price, double size)
    {
        Count++;
        if (seconds >= 0)
        {
            _seconds += seconds;
            _timed++;
        }

        if (size > 0)
        {
            _logSizes += Math.Log(size);
            _logPrices += Math.Log(price);
            _sized++;
        }
    }
}
