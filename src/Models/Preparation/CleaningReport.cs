namespace MarketMicro;

/// <summary>
/// How many trades each rule of <c>Select-Trade</c> removed. A trade counts under the first that it breaks.
/// </summary>
public sealed record CleaningReport
{
    /// <summary>The number of trades that came in.</summary>
    public long Count { get; internal set; }

    public long Kept => Count - OutsideSession - Correction - OpeningAuction - SaleCondition - Reversal;

    public long OutsideSession { get; internal set; }

    public long Correction { get; internal set; }

    public long OpeningAuction { get; internal set; }

    public long SaleCondition { get; internal set; }

    public long Reversal { get; internal set; }

    public override string ToString() => FormattableString.Invariant(
        $"Kept {Kept} of {Count} trades. Removed: {OutsideSession} outside the session, {Correction} corrected, ")
        + FormattableString.Invariant(
            $"{OpeningAuction} in the opening auction, {SaleCondition} by sale condition, {Reversal} reversals.");
}
