namespace MarketMicro;

/// <summary>
/// A saved signer, and how its trial did on trades that were kept from it. An accuracy is the share of right signs.
/// </summary>
public sealed record SignModel : Result
{
    /// <summary>The model file, for <c>Invoke-RollSign -Model</c>.</summary>
    public string? Path { get; init; }

    /// <summary>The trades whose sign is known.</summary>
    public int Count { get; init; }

    /// <summary>The last of them, which the trial did not train on and the accuracies rest on.</summary>
    public int TestCount { get; init; }

    /// <summary>Whether the file has new weights. If not, it has those that training started from.</summary>
    public bool Adapted { get; init; }

    public double Accuracy { get; init; }

    /// <summary>That of the weights that training started from.</summary>
    public double DefaultAccuracy { get; init; }

    public double TickAccuracy { get; init; }

    public bool CausalAdapted { get; init; }

    public double CausalAccuracy { get; init; }

    public double DefaultCausalAccuracy { get; init; }

    public string Status { get; init; } = Statuses.Ok;

    /// <summary>The path, so that the result itself can be given to <c>-Model</c>.</summary>
    public override string ToString() => Path ?? "";
}
