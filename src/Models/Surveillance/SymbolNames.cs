using MarketMicro.Tapes;

namespace MarketMicro.Surveillance;

/// <summary>Tells apart instruments that share a symbol, or have none, by the names of their files.</summary>
internal static class SymbolNames
{
    public static IEnumerable<DayProfile> Distinguish(List<(int Instrument, DayProfile Day)> days, MarketHistory history)
    {
        HashSet<string> shared =
        [
            .. days.GroupBy(one => (one.Day.Symbol, one.Day.Date), one => one.Instrument)
                .Where(instruments => instruments.Distinct().Skip(1).Any())
                .Select(instruments => instruments.Key.Symbol),
        ];
        foreach (IGrouping<int, DayProfile> instrument in days.GroupBy(one => one.Instrument, one => one.Day))
        {
            string file = instrument.First().Source is { } source ? new FileTitle(source).Name : $"{instrument.Key + 1}";
            foreach (DayProfile day in instrument)
            {
                string name = day.Symbol == "" ? file : $"{day.Symbol} ({file})";
                bool isKnownSo = history.Dates.Any(date => date.Symbols.ContainsKey(name));
                yield return isKnownSo || shared.Contains(day.Symbol) ? day with { Symbol = name } : day;
            }
        }
    }
}
