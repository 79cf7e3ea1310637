namespace MarketMicro.Reports;

/// <summary>Two methods of LINQ that .NET 8, and so PowerShell 7.4, lacks.</summary>
internal static class Sequences
{
    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) =>
        items.Select((item, index) => (index, item));

    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> key) =>
        items.GroupBy(key).Select(group => KeyValuePair.Create(group.Key, group.Count()));
}
