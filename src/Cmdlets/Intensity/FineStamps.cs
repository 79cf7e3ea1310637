namespace MarketMicro.Cmdlets;

/// <summary>The usual reason for a very low omega, which a user would not guess from the figures.</summary>
internal static class FineStamps
{
    private const double LowOmega = 0.4;

    /// <summary>Warns if symbols whose stamps are finer than seconds have such an omega.</summary>
    /// <param name="symbols">Each symbol's estimated omega, and the ticks of one of its trades.</param>
    public static void Warn(Cmdlet command, IEnumerable<(double? Omega, long? Ticks)> symbols)
    {
        int count = symbols.Count(symbol => symbol.Omega < LowOmega && symbol.Ticks % TimeSpan.TicksPerSecond > 0);
        if (count > 0)
        {
            command.WriteWarning(
                $"Omega is so low for {count} {(count == 1 ? "symbol" : "symbols")} that hardly any wait is "
                + "improbably long. If the fills of one order have stamps of their own, give -Resolution 1s.");
        }
    }
}
