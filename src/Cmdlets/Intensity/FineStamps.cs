using MarketMicro.Intensity;

namespace MarketMicro.Cmdlets;

/// <summary>The usual reason for a very low omega, which a user would not guess from the figures.</summary>
internal static class FineStamps
{
    private const double LowOmega = 0.4;

    /// <summary>Warns if symbols whose stamps are finer than seconds have such an omega.</summary>
    public static void Warn(Cmdlet command, IEnumerable<SymbolWatch> symbols)
    {
        int count = symbols.Count(watch => watch.Filters.Omega < LowOmega && watch.Last % TimeSpan.TicksPerSecond > 0);
        if (count > 0)
        {
            command.WriteWarning(
                $"Omega is so low for {count} {(count == 1 ? "symbol" : "symbols")} that hardly any wait is "
                + "improbably long. If the fills of one order have stamps of their own, give -Resolution 1s.");
        }
    }
}
