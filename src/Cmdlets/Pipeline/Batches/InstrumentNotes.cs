using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Tells the user how a command's input was sorted into instruments, and where that is in doubt.</summary>
internal static class InstrumentNotes
{
    private const int Shown = 5;

    public static void Write(MarketCmdlet command, InstrumentSorter sorter)
    {
        List<IReadOnlyList<Footprint>> instruments = [.. sorter.Instruments];
        foreach (IReadOnlyList<Footprint> tapes in instruments.Where(tapes => tapes.Count > 1 || instruments.Count > 1))
        {
            command.WriteVerbose(
                $"One {(tapes[0].Kind.HasSymbols ? "market" : "instrument")}: "
                + $"{Sources.Describe(tapes.Select(tape => tape.Source)) ?? "input without a file"}.");
        }

        if (sorter.Doubts is [var first, ..])
        {
            int more = sorter.Doubts.Count - 1;
            command.WriteWarning(
                $"{char.ToUpperInvariant(first[0])}{first[1..]} They are kept apart"
                + (more > 0 ? $" (the first of {more + 1} such pairs)" : "")
                + ". To join files that follow each other, import them with one -Symbol. To pool any, write them to "
                + "one file with Export-Trade, or give -Column @{ Symbol = $null }.");
        }
    }

    public static void Write(MarketCmdlet command, SymbolSpellings spellings)
    {
        string[] clashes = [.. spellings.Clashes.Select(all => string.Join(" and ", all))];
        if (clashes.Length > 0)
        {
            command.WriteWarning(
                "Symbols that differ only in case or form count as different instruments: "
                + $"{string.Join("; ", clashes.Take(Shown))}{(clashes.Length > Shown ? "; ..." : ".")} If they are "
                + "one, give them one spelling with Select-Object and a calculated property.");
        }
    }

    public static void WarnOfSeams(MarketCmdlet command, int instruments, int row) => command.WriteWarning(
        $"The rows have no symbol, but at row {row + 1} both time and price leap, as from one file to the next. They "
        + $"count as {instruments} instruments. Read the files with Import-Trade, and each result names its Source; "
        + "or pool the rows with -Column @{ Symbol = $null }.");

    public static void WarnOfLatecomer(
        MarketCmdlet command, Footprint earlier, Footprint later) => command.WriteWarning(
        $"A day is split: {later} continues {earlier}, which was finished by then to save memory. Give the files of "
        + "one instrument one after another, in time order.");
}
