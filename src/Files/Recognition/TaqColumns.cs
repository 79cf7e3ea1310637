using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Finds TAQ's codes under the names that NYSE and WRDS give them.</summary>
internal static class TaqColumns
{
    private const int LongestCode = 4;

    public static IReadOnlyList<string> Corrections { get; } = ["TR_CORR", "Trade Correction Indicator", "CORR"];

    /// <summary>Conditions that are all numbers are another vendor's.</summary>
    public static TaqCodes Find(Tape tape) => new(
        Codes(tape, Corrections),
        Codes(tape, "TR_SCOND", "Sale Condition")
        ?? (Codes(tape, "COND") is { } codes && !codes.Labels.All(code => code.All(char.IsAsciiDigit)) ? codes : null));

    /// <summary>A column of longer words is another vendor's, and its words mean other things.</summary>
    private static LabelColumn? Codes(Tape tape, params IEnumerable<string> names) =>
        new ColumnRecognition(tape.Columns).First(names) is { } name
        && LabelCells.Labels(tape.Find(name)!.ToText()) is var codes
        && codes.Labels.All(code => code.Length <= LongestCode)
            ? codes
            : null;
}
