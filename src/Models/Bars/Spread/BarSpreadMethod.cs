namespace MarketMicro;

/// <summary>The estimators of the spread that need only bars.</summary>
public enum BarSpreadMethod
{
    /// <summary>Ardia, Guidotti and Kroencke (2024), from open, high, low and close.</summary>
    Edge,

    /// <summary>Corwin and Schultz (2012), from the ranges of one bar and of two.</summary>
    CorwinSchultz,

    /// <summary>Abdi and Ranaldo (2017), from the close and the middle of the range.</summary>
    AbdiRanaldo,

    /// <summary>Roll (1984), from closes alone.</summary>
    Roll,
}
