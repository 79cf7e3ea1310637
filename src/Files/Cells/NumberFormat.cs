using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>How one column writes its numbers.</summary>
/// <param name="DecimalMark">A point or a comma. The other one may group digits, as may spaces and apostrophes.</param>
/// <param name="CountsEighths">
/// Whether the third digit of a price in 32nds counts eighths, as dealers write it (110-164 is 16.5/32), rather than
/// being the first decimal, as futures exchanges do (110'165 is 16.5/32).
/// </param>
internal sealed partial record NumberFormat(char DecimalMark, bool CountsEighths = false)
{
    public static readonly NumberFormat Invariant = new('.');

    /// <summary>Parses a column. A cell that is missing or is no number becomes NaN.</summary>
    public NumberColumn Parse(TextColumn cells, CancellationToken cancellation)
    {
        double[] values = GC.AllocateUninitializedArray<double>(cells.Count);
        Cell.ForEachBlock(cells, (block, first) => Parse(block, values.AsSpan(first, block.Count)), cancellation);
        return new NumberColumn(values);
    }

    /// <summary>The cell's finite value, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Parse(ReadOnlySpan<byte> cell)
    {
        cell = Cell.Trim(cell);
        if (TryParseShortDecimal(cell, out double value))
        {
            return value;
        }

        if (DecimalMark != '.' || !double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            value = Cell.IsMissing(cell) ? double.NaN : ParseDecorated(Cell.Normalize(cell));
        }

        return double.IsFinite(value) ? value : double.NaN;
    }

    [GeneratedRegex(@"^(?<whole>[0-9]+)[-'](?<ticks>[0-2][0-9]|3[01])((?<third>[0-8+])|[.,](?<decimals>[0-9]+))?$")]
    public static partial Regex ThirtySeconds();

    [GeneratedRegex(@"^(?<whole>[0-9]+)[ -](?<top>[0-9]+)/(?<bottom>2|4|8|16|32|64|128|256)$")]
    private static partial Regex Fraction();

    // Groups are of three digits, or of two further left as in India.
    [GeneratedRegex(@"^([1-9][0-9]{0,2}(?<group>[ '.,])([0-9]{2,3}\k<group>)*[0-9]{3}|[0-9]*)"
        + "((?<mark>[.,])[0-9]*)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex Grouped();

    // A currency may stand on either side, and so may a minus.
    [GeneratedRegex(@"^(?<sign>[-+(])?(([A-Z]{0,2}\p{Sc}|[A-Z]{3}(?= )) ?(?<sign>-)?)?"
        + @"(?<body>[0-9.,].*?)( ?\p{Sc}| [A-Z]{3})?(?<end>[-)])?$")]
    private static partial Regex Decorated();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Parse(TextColumn.Block cells, Span<double> values)
    {
        char mark = DecimalMark;
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = cells.TryGetWord(index, out ulong word, out int length)
                && Digits.TryDecimal(word, length, mark, out double value)
                ? value
                : Parse(cells[index]);
        }
    }

    /// <summary>
    /// Up to 15 digits divided by a power of ten: both are exact, so the quotient is rounded correctly.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryParseShortDecimal(ReadOnlySpan<byte> cell, out double value)
    {
        value = 0;
        bool negative = cell is [(byte)'-', ..];
        cell = negative ? cell[1..] : cell;
        long digits = 0;
        int mark = -1;
        for (int i = 0; i < cell.Length; i++)
        {
            if (char.IsAsciiDigit((char)cell[i]))
            {
                digits = (10 * digits) + (cell[i] - '0');
            }
            else if (cell[i] == DecimalMark && mark < 0)
            {
                mark = i;
            }
            else
            {
                return false;
            }
        }

        if (cell.Length - (mark < 0 ? 0 : 1) is < 1 or > 15)
        {
            return false;
        }

        value = (negative ? -digits : digits) / Decimals.PowersOfTen[mark < 0 ? 0 : cell.Length - 1 - mark];
        return true;
    }

    private double ParseDecorated(string text)
    {
        const int LongestNumber = 400;
        if (text.Length > LongestNumber || Decorated().Match(text) is not { Success: true } match)
        {
            return double.NaN;
        }

        double magnitude = ParseMagnitude(match.Groups["body"].Value);
        return (match.Groups["sign"].Value + match.Groups["end"].Value) switch
        {
            "" or "+" => magnitude,
            "-" or "()" => -magnitude,
            _ => double.NaN,
        };
    }

    private double ParseMagnitude(string text)
    {
        if (ThirtySeconds().Match(text) is { Success: true } price)
        {
            double part = price.Groups["third"].Value switch
            {
                "" => Plain($"0.{price.Groups["decimals"].Value}"),
                "+" => 0.5,
                var digit => (CountsEighths || digit[0] < '5' ? Plain(digit) : Plain(digit) - 1) / 8,
            };
            return Plain(price.Groups["whole"].Value) + ((Plain(price.Groups["ticks"].Value) + part) / 32);
        }

        if (Fraction().Match(text) is { Success: true } fraction)
        {
            return Plain(fraction.Groups["whole"].Value)
                + (Plain(fraction.Groups["top"].Value) / Plain(fraction.Groups["bottom"].Value));
        }

        // Swap the marks where the comma is decimal, so that what follows deals with points only.
        text = DecimalMark == '.' ? text : text.Replace('.', '\0').Replace(',', '.').Replace('\0', ',');
        if (!text.AsSpan().ContainsAny(" ',"))
        {
            return Plain(text);
        }

        Match number = Grouped().Match(text);
        string group = number.Groups["group"].Value;
        return group is "" or "." || number.Groups["mark"].Value == ","
            ? double.NaN
            : Plain(text.Replace(group, "", StringComparison.Ordinal));
    }

    private static double Plain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
}
