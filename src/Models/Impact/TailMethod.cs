namespace MarketMicro;

/// <summary>How the band around the expected price allows for heavy tails.</summary>
public enum TailMethod
{
    Auto,
    Hill,
    Normal,
}
