namespace MarketMicro.Reports;

/// <summary>A number that each result of some type estimates, and all that is needed to draw and describe it.</summary>
/// <param name="Name">As it reads after "the", such as "half-spread".</param>
/// <param name="Unit">Empty for a plain number.</param>
internal sealed record Quantity<T>(string Name, string Unit, Func<T, Reading> Read)
{
    public required Func<T, Sample> Sample { get; init; }

    /// <summary>The result's row in the table.</summary>
    public required Func<T, object> Row { get; init; }

    /// <summary>Other numbers in the same unit, to draw beside it for one symbol.</summary>
    public IReadOnlyList<(string Name, Func<T, Reading> Read)> Beside { get; init; } = [];

    /// <summary>Whether <see cref="Beside"/> are the steps, in order, by which the number is reached.</summary>
    public bool IsLastStep { get; init; }

    /// <summary>What the numbers have in common, for the vertical axis.</summary>
    public string Kind { get; init; } = Name;

    /// <summary>Values to compare with, which are always in view.</summary>
    public IReadOnlyList<(string? Name, double Value)> Levels { get; init; } = [(null, 0)];

    /// <summary>What each name is.</summary>
    public string Noun { get; init; } = "symbol";

    /// <summary>What each of one name's results is for.</summary>
    public string Period { get; init; } = "day";

    /// <summary>What the samples' sizes count.</summary>
    public string Sizes { get; init; } = "trades";

    /// <summary>A further sentence on the results of a figure, or null.</summary>
    public Func<List<T>, string?> Remark { get; init; } = _ => null;

    public bool IsDaily => Period == "day";

    public string AxisTitle => Words.Titled(null, Unit == "" ? Kind : $"{Kind} ({Unit})");
}
