namespace MarketMicro;

/// <summary>What decides how improbable a silence or a burst is.</summary>
public enum WatchMethod
{
    /// <summary>The model while it fits the symbol, and otherwise the symbol's own past.</summary>
    Auto,

    /// <summary>Tomasson's model alone, whether it fits or not.</summary>
    Model,
}
