namespace MarketMicro.Reports;

/// <summary>Sections of results that are each an estimate.</summary>
internal static class EstimateSections
{
    public static Section? Of<T>(
        List<T> results, TimeZoneInfo? zone, string heading, string explanation, Quantity<T> quantity) =>
        results.Count == 0 ? null : new(heading, explanation, new EstimateFigures<T>(quantity, zone).Draw(results));
}
