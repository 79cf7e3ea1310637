using System.Globalization;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Decides once, from many of its cells, how a column writes its times.</summary>
internal static class TimeDetection
{
    /// <summary>The format that <c>-TimeFormat</c> names: one of <see cref="CountedTime.All"/> or a pattern.</summary>
    public static TimeFormat Named(string name, CultureInfo? culture)
    {
        if (CountedTime.All.FirstOrDefault(f => f.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } counted)
        {
            return counted;
        }

        // Unlike a .NET pattern, the packed format copes with a lost leading zero and with nanoseconds.
        return name.StartsWith("HHmm", StringComparison.Ordinal)
            && "HHmmssfffffffff".StartsWith(name, StringComparison.Ordinal)
            ? new PackedTime(HasDate: false, name.Length)
            : new PatternTime(name, culture ?? CultureInfo.InvariantCulture);
    }

    /// <summary>The column's format, or null if all its cells are missing.</summary>
    /// <param name="besideDate">Whether another column gives the date, so that this one probably does not.</param>
    public static TimeFormat? Detect(string column, TextColumn cells, CultureInfo? culture, bool besideDate = false)
    {
        List<string> sample = Cell.Sample(cells);
        List<string> numbers = sample.FindAll(cell => CountedTime.Count(Encoding.UTF8.GetBytes(cell)) is not null);
        if (sample.Count == 0)
        {
            return null;
        }

        if (2 * numbers.Count > sample.Count)
        {
            return new NumericTimeDetection(column, numbers, besideDate).Detect();
        }

        if (culture is not null && culture.Calendar is not GregorianCalendar && !Fits(new WrittenTime(null), sample))
        {
            return new PatternTime(null, culture);
        }

        var written = new WrittenTime(IsDayFirst(column, cells, sample, culture));
        return culture is null || Fits(written, sample) ? written : new PatternTime(null, culture);
    }

    /// <summary>Whether the format reads most of the cells.</summary>
    public static bool Fits(TimeFormat format, List<string> cells, double share = 0.5) =>
        cells.Count(cell => format.Parse(Encoding.UTF8.GetBytes(cell)) is not null) > share * cells.Count;

    /// <summary>Null where the dates start with their year or name their month.</summary>
    private static bool? IsDayFirst(string column, TextColumn cells, List<string> sample, CultureInfo? culture)
    {
        WrittenParts[] dates = [.. sample.Select(YearLast).OfType<WrittenParts>()];
        if (2 * dates.Length <= sample.Count)
        {
            return null;
        }

        // The one day that tells may be too thin for the sample to hit.
        int votes = dates.Sum(Vote);
        if (votes == 0)
        {
            dates = [.. DistinctDates(cells).Select(YearLast).OfType<WrittenParts>()];
            votes = dates.Sum(Vote);
        }

        if (votes != 0)
        {
            return votes > 0;
        }

        // No country writes the month first between points, so a culture named for the numbers' sake has no say.
        if (sample[0].Split('.') is [{ Length: <= 2 }, { Length: <= 3 }, _, ..])
        {
            return true;
        }

        if (culture is not null)
        {
            string pattern = culture.DateTimeFormat.ShortDatePattern;
            return pattern.IndexOf('d', StringComparison.Ordinal) < pattern.IndexOf('M', StringComparison.Ordinal);
        }

        return dates.All(date => date.Numbers[0].Value == date.Numbers[1].Value)
            ? true
            : throw new FaultException(
                Fault.AmbiguousTime,
                $"In column '{column}', {Cell.Quote(sample[0])} could have the day or the month first. Settle it with "
                + "-Culture (en-GB for the day, en-US for the month) or -TimeFormat (a pattern for the whole cell).");

        static int Vote(WrittenParts date) =>
            (date.Numbers[0].Value > 12 ? 1 : 0) - (date.Numbers[1].Value > 12 ? 1 : 0);
    }

    private static WrittenParts? YearLast(string cell) =>
        WrittenParts.Split(cell) is { DateLength: 3, Numbers: [{ Length: <= 2 }, ..] } parts ? parts : null;

    /// <summary>One cell for each way in which the column's cells begin, which takes in their day and month.</summary>
    private static IEnumerable<string> DistinctDates(TextColumn cells) =>
        Enumerable.Range(0, cells.Count).Select(row => Cell.Normalize(cells.Cell(row)))
            .DistinctBy(cell => cell[..Math.Min(7, cell.Length)]);
}
