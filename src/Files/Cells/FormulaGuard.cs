using System.Globalization;
using System.Text;

namespace MarketMicro.Files;

/// <summary>The apostrophe that keeps a spreadsheet from running a cell of text as a formula.</summary>
internal static class FormulaGuard
{
    /// <summary>
    /// Text that starts with apostrophes and then a formula gets one more, so that it too reads back.
    /// </summary>
    public static bool IsNeeded(ReadOnlySpan<char> text) => text.TrimStart('\'') switch
    {
        ['=' or '\t' or '\r', _, ..] => true,
        ['+' or '-', _, ..] and var signed =>
            !double.TryParse(signed, NumberStyles.Any, CultureInfo.InvariantCulture, out _),

        // Without a call or a link it is only a code, such as TAQ's sale condition @FT.
        ['@', .. var rest] => rest.ContainsAny("(|!"),
        _ => false,
    };

    public static ReadOnlySpan<byte> Remove(ReadOnlySpan<byte> cell) =>
        cell is [(byte)'\'', .. var text] && IsNeeded(Encoding.UTF8.GetString(text)) ? text : cell;
}
