namespace MarketMicro;

/// <summary>Something in a symbol's day, or in the whole market's, that its earlier days make improbable.</summary>
public sealed record MarketAnomaly : Result
{
    /// <summary>Null for a finding about the whole market, and for trades without symbols.</summary>
    public string? Symbol { get; init; }

    public DateTime Date { get; init; }

    /// <summary>On the exchange's wall clock, as is <see cref="End"/>.</summary>
    public DateTime Start { get; init; }

    public DateTime End { get; init; }

    public AnomalyKind Kind { get; init; }

    public double Observed { get; init; }

    /// <summary>The median of <see cref="History"/>.</summary>
    public double Usual { get; init; }

    /// <summary>Minus the decimal logarithm of the chance of such a day, in this symbol and kind.</summary>
    public double Score { get; init; }

    /// <summary>The share of false findings to expect among that day's that are at least this clear.</summary>
    public double? QValue { get; init; }

    /// <summary>The member that a finding is about.</summary>
    public string? Trader { get; init; }

    /// <summary>How many symbols the finding covers.</summary>
    public int SymbolCount { get; init; } = 1;

    public required string Explanation { get; init; }

    /// <summary>
    /// What <see cref="Observed"/> was compared with, oldest first: invariant numbers with blanks between them.
    /// </summary>
    public string History { get; init; } = "";

    /// <summary>
    /// The date of each value of <see cref="History"/>, as yyyy-MM-dd. Empty where the values are other symbols'.
    /// </summary>
    public string HistoryDates { get; init; } = "";

    public string Status { get; init; } = Statuses.Ok;
}
