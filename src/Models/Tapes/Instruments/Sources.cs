using System.Text.RegularExpressions;

namespace MarketMicro.Tapes;

/// <summary>How a <see cref="Result.Source"/> names its files.</summary>
internal static partial class Sources
{
    /// <summary>The files that a tape's rows came from.</summary>
    public static IEnumerable<string> Of(Tape tape) =>
        (tape.Marks.GetValueOrDefault(Mark.Source) as LabelColumn)?.Labels ?? (tape.Source is { } file ? [file] : []);

    /// <summary>The first file that a description names.</summary>
    public static string FirstOf(string description) => Several().Replace(description, "");

    /// <summary>The one file, or the first and the last with their number. Null if there is none.</summary>
    public static string? Describe(IEnumerable<string?> files) => files.OfType<string>().Distinct().ToList() switch
    {
        [] => null,
        [var only] => only,
        var all => FormattableString.Invariant($"{all[0]} to {Path.GetFileName(all[^1])} ({all.Count} files)"),
    };

    [GeneratedRegex(@" to [^/\\]+ \([0-9]+ files\)$")]
    private static partial Regex Several();
}
