namespace MarketMicro.Impact;

/// <summary>What the fills of one order have done to the price so far.</summary>
internal struct Sweep
{
    /// <summary>The index of the order's first fill.</summary>
    public int First { get; set; }

    /// <summary>The index of its latest.</summary>
    public int Last { get; set; }

    /// <summary>From the trade before the order to its latest fill. Its length is that of one trade.</summary>
    public Step Way { get; set; }

    /// <summary>That of the fill which lay furthest from its expected price.</summary>
    public Prediction Peak { get; set; }

    /// <summary>For that fill.</summary>
    public Forecast Forecast { get; set; }

    /// <summary>The largest move from one trade to the next, in basis points.</summary>
    public double Gap { get; set; }
}
