namespace MarketMicro;

/// <summary>A stretch of time in which a symbol traded improbably little or much.</summary>
public sealed record IntensityAlert : Result
{
    public string? Symbol { get; init; }

    /// <summary>The trade that raised the alert, or the moment at which a silence still lasts.</summary>
    public DateTime Time { get; init; }

    public IntensityAlertKind Kind { get; init; }

    /// <summary>The trade at which the stretch began.</summary>
    public DateTime Start { get; init; }

    /// <summary>The number of waits, or of trades, in the stretch.</summary>
    public int Count { get; init; }

    /// <summary>The seconds of trading that they took.</summary>
    public double Observed { get; init; }

    /// <summary>The seconds that they would take at the pace before them.</summary>
    public double Expected { get; init; }

    /// <summary>The chance that a trade raises an alert of this kind that is at least as extreme.</summary>
    public double Probability { get; init; }

    /// <summary>Whether an earlier run has reported this silence while it lasted.</summary>
    public bool IsRepeat { get; init; }
}
