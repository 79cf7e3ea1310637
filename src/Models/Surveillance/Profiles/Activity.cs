namespace MarketMicro.Surveillance;

/// <summary>The sums of an hour's trading, or of a day's.</summary>
internal record struct Activity
{
    /// <summary>The length of the parts into which <see cref="Cells"/> divides an hour.</summary>
    public const long Cell = 5 * TimeSpan.TicksPerMinute;

    public const int CellsPerHour = (int)(TimeSpan.TicksPerHour / Cell);

    public double Volume { get; set; }

    public int Trades { get; set; }

    /// <summary>A bit for each cell of the hour that has a trade.</summary>
    public int Cells { get; set; }

    /// <summary>The sum of squared returns, in basis points.</summary>
    public float Variance { get; set; }

    /// <summary>The trades that have a quote.</summary>
    public int Quoted { get; set; }

    /// <summary>The sum of their quoted spreads, in basis points.</summary>
    public float Spreads { get; set; }

    public int Buys { get; set; }

    public int Sells { get; set; }

    public static Activity Sum(ReadOnlySpan<Activity> hours)
    {
        var sum = default(Activity);
        foreach (Activity hour in hours)
        {
            sum.Volume += hour.Volume;
            sum.Trades += hour.Trades;
            sum.Variance += hour.Variance;
            sum.Quoted += hour.Quoted;
            sum.Spreads += hour.Spreads;
            sum.Buys += hour.Buys;
            sum.Sells += hour.Sells;
        }

        return sum;
    }
}
