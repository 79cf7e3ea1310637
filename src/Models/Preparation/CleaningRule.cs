namespace MarketMicro;

/// <summary>The rules of <c>Select-Trade</c> that apply unless <c>-Keep</c> names them.</summary>
public enum CleaningRule
{
    Correction,
    OpeningAuction,
    SaleCondition,
    Reversal,
}
