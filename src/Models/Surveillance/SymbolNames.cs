using MarketMicro.Tapes;

namespace MarketMicro.Surveillance;

/// <summary>Tells apart instruments that share a symbol, or have none, by the names of their files.</summary>
internal static class SymbolNames
{
    public static IEnumerable<DayProfile> Distinguish(
        List<(int Instrument, DayProfile Day)> days, MarketHistory history)
    {
        Dictionary<int, string> files = days.DistinctBy(one => one.Instrument).ToDictionary(
            one => one.Instrument,
            one => one.Day.Source is { } source ? new FileTitle(source).Name : $"{one.Instrument + 1}");
        return days.GroupBy(one => one.Day.Symbol).SelectMany(symbol =>
        {
            bool isShared = IsShared([.. symbol], files);
            return symbol.Select(one =>
            {
                string name = symbol.Key == "" ? files[one.Instrument] : $"{symbol.Key} ({files[one.Instrument]})";
                bool isKnownSo = history.Dates.Any(date => date.Symbols.ContainsKey(name));
                return isShared || isKnownSo ? one.Day with { Symbol = name } : one.Day;
            });
        });
    }

    /// <summary>Files that repeat each other's days, or follow each other under one name, are one instrument.</summary>
    private static bool IsShared((int Instrument, DayProfile Day)[] days, Dictionary<int, string> files)
    {
        if (days.DistinctBy(one => files[one.Instrument]).Count() == 1)
        {
            return false;
        }

        int dates = days.DistinctBy(one => one.Day.Date).Count();
        int different = days.DistinctBy(one => (one.Day.Date, one.Day.Span, one.Day.Total.Trades)).Count();
        return different > dates || (days[0].Day.Symbol == "" && days.Length == dates);
    }
}
