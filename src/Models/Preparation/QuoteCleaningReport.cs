namespace MarketMicro;

/// <summary>
/// How many quotes each rule of <c>Select-Quote</c> removed. A quote counts under the first that it breaks.
/// </summary>
public sealed record QuoteCleaningReport
{
    /// <summary>The number of quotes that came in.</summary>
    public long Count { get; internal set; }

    public long Kept => Count - OutsideSession - OneSided - Crossed - Wide - Outlier;

    public long OutsideSession { get; internal set; }

    public long OneSided { get; internal set; }

    public long Crossed { get; internal set; }

    public long Wide { get; internal set; }

    public long Outlier { get; internal set; }

    public override string ToString() => FormattableString.Invariant(
        $"Kept {Kept} of {Count} quotes. Removed: {OutsideSession} outside the session, {OneSided} one-sided, ")
        + FormattableString.Invariant($"{Crossed} crossed, {Wide} wide, {Outlier} outliers.");
}
