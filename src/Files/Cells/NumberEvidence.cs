using System.Globalization;
using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What a column's cells reveal about how it writes numbers.</summary>
/// <param name="DecimalMark">The mark that most telling cells use, or null if no cell tells.</param>
/// <param name="Ambiguous">A cell such as 1,234 whose comma could be either kind of mark.</param>
internal sealed record NumberEvidence(char? DecimalMark, string? Ambiguous, bool CountsEighths)
{
    private const int EnoughVotes = 200;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static NumberEvidence Gather(TextColumn cells)
    {
        if (!cells.ContainsAny(".,-'"u8))
        {
            return new NumberEvidence(null, null, false);
        }

        int points = 0;
        int commas = 0;
        string? ambiguous = null;
        bool countsEighths = false;
        for (int row = 0; row < cells.Count && points + commas < EnoughVotes; row++)
        {
            ReadOnlySpan<byte> cell = Cell.Trim(cells.Cell(row));
            if (cell is [.., (byte)'-' or (byte)'\'', _, _, (byte)'4' or (byte)'+'])
            {
                countsEighths |= NumberFormat.ThirtySeconds().IsMatch(Cell.Normalize(cell));
            }

            char? mark = DecimalMarkOf(cell);
            points += mark == '.' ? 1 : 0;
            commas += mark == ',' ? 1 : 0;
            if (mark is null && ambiguous is null && cell.Contains((byte)',') && char.IsAsciiDigit((char)cell[^1]))
            {
                ambiguous = Cell.Normalize(cell);
            }
        }

        return new NumberEvidence(points + commas == 0 ? null : commas > points ? ',' : '.', ambiguous, countsEighths);
    }

    public static char? DecimalMarkOf(CultureInfo? culture) =>
        culture is null ? null : culture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';

    /// <summary>
    /// The column's own cells decide, then the culture, then the table's other columns. Failing all that a point is
    /// decimal, since three decimals are common, and a comma is an error.
    /// </summary>
    public NumberFormat Decide(string column, CultureInfo? culture, IEnumerable<NumberEvidence> table)
    {
        char? mark = DecimalMark
            ?? DecimalMarkOf(culture)
            ?? table.Select(other => other.DecimalMark).FirstOrDefault(other => other is not null);
        if (mark is null && Ambiguous is not null)
        {
            throw new FaultException(
                Fault.AmbiguousNumber,
                $"In column '{column}', the comma in {Cell.Quote(Ambiguous)} could mark decimals or thousands. "
                + "Settle it with -Culture: de-DE for decimals, en-US for thousands.");
        }

        return new NumberFormat(mark ?? '.', CountsEighths);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static char? DecimalMarkOf(ReadOnlySpan<byte> cell)
    {
        int last = cell.LastIndexOfAny((byte)'.', (byte)',');
        int firstDigit = cell.IndexOfAnyInRange((byte)'0', (byte)'9');
        if (last < 0 || firstDigit < 0)
        {
            return null;
        }

        char mark = (char)cell[last];
        ReadOnlySpan<byte> before = cell[Math.Min(firstDigit, last)..last];
        if (before.Contains(cell[last]))
        {
            // A mark that repeats groups digits.
            return mark == '.' ? ',' : '.';
        }

        ReadOnlySpan<byte> after = cell[(last + 1)..];
        int end = after.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        bool couldGroup = before is [not (byte)'0', ..] and { Length: <= 3 }
            && (end < 0 ? after.Length == 3 : end == 3 && after[3] is not ((byte)'e' or (byte)'E'));
        return couldGroup ? null : mark;
    }
}
