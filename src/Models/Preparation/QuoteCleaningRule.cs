namespace MarketMicro;

/// <summary>The rules of <c>Select-Quote</c> that apply unless <c>-Keep</c> names them.</summary>
public enum QuoteCleaningRule
{
    OneSided,
    Crossed,
    Wide,
    Outlier,
}
