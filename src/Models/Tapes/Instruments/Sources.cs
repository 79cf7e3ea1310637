namespace MarketMicro.Tapes;

/// <summary>How a <see cref="Result.Source"/> names its files.</summary>
internal static class Sources
{
    /// <summary>The one file, or the first and the last with their number. Null if there is none.</summary>
    public static string? Describe(IEnumerable<string?> files) => files.OfType<string>().Distinct().ToList() switch
    {
        [] => null,
        [var only] => only,
        var all => FormattableString.Invariant($"{all[0]} to {Path.GetFileName(all[^1])} ({all.Count} files)"),
    };
}
