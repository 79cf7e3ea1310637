namespace MarketMicro;

/// <summary>The vendors' formats that <c>-Layout</c> can name.</summary>
public enum Layout
{
    Taq,
    Lobster,
    Lean,
    Databento,
    Tardis,
    Binance,
    Kraken,
    HistData,
    Finam,
    B3,
    MetaTrader,
    Moex,
    Sierra,
    Wind,
    Taifex,
    Trace,
}
