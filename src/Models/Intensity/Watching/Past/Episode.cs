namespace MarketMicro.Intensity;

/// <summary>A burst that has been reported. It lasts while its mean pace stays far above the one before it.</summary>
/// <param name="Trades">The symbol's trades before it.</param>
/// <param name="Elapsed">The symbol's seconds of trading before it.</param>
/// <param name="CalmWait">The seconds from trade to trade before it.</param>
internal sealed record Episode(long Trades, double Elapsed, double CalmWait)
{
    private const double Contrast = 4;

    // A pace that holds this long is the new calm.
    private const int MostTrades = 2000;

    public bool Lasts(SymbolPast past) =>
        past.Trades - Trades < MostTrades && (past.Trades - Trades) * CalmWait > Contrast * (past.Elapsed - Elapsed);
}
