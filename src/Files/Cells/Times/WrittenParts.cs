using System.Text;

namespace MarketMicro.Files;

/// <summary>A written time taken apart, before it is known which number of its date is the day.</summary>
internal sealed class WrittenParts
{
    private const int LongestTime = 80;

    private readonly List<Number> _numbers = [];
    private string _unknownWords = "";

    /// <summary>The runs of digits, without those of a zone's offset.</summary>
    public IReadOnlyList<Number> Numbers => _numbers;

    /// <summary>The month, if a word names it.</summary>
    public int? Month { get; private set; }

    public bool? IsAfternoon { get; private set; }

    public long? Offset { get; private set; }

    /// <summary>How many of the numbers make up the date.</summary>
    public int DateLength => _numbers switch
    {
        _ when Month is not null => 2,
        [{ Length: 8 or 14 }, ..] => 1,
        [_, { Before: ':' }, ..] or { Count: < 3 } => 0,
        _ => 3,
    };

    /// <summary>Null if the text has a word or mark that no time has.</summary>
    public static WrittenParts? Split(string text)
    {
        var parts = new WrittenParts();
        char before = ' ';
        for (int start = 0, end; start < text.Length && text.Length <= LongestTime; start = end)
        {
            bool digits = char.IsAsciiDigit(text[start]);
            end = start + 1;
            if (!digits && !CalendarWords.IsPartOfWord(text[start]))
            {
                before = text[start];
                continue;
            }

            while (end < text.Length && (digits ? char.IsAsciiDigit(text[end]) : CalendarWords.IsPartOfWord(text[end])))
            {
                end++;
            }

            if (!digits)
            {
                parts.AddWord(text[start..end].ToLowerInvariant());
            }
            else if (Digits.Value(Encoding.ASCII.GetBytes(text[start..end])) is long value)
            {
                parts._numbers.Add(new Number(value, end - start, before));
            }
            else
            {
                return null;
            }

            before = ' ';
        }

        parts.IsAfternoon = parts._unknownWords == "" ? null : CalendarWords.IsAfternoon(parts._unknownWords);
        bool understood = parts._unknownWords == "" || parts.IsAfternoon is not null;
        return understood && parts._numbers.Count >= Math.Max(1, parts.DateLength) && parts.TakeOffset() ? parts : null;
    }

    private void AddWord(string word)
    {
        if (CalendarWords.Zone(word) is int hours)
        {
            Offset = hours * TimeSpan.TicksPerHour;
        }
        else if (CalendarWords.IsFiller(word))
        {
            return;
        }
        else if (Month is null && _numbers.Count < 2 && CalendarWords.Month(word) is int month)
        {
            Month = month;
        }
        else
        {
            // The letters of "a. m." arrive one at a time.
            _unknownWords += word;
        }
    }

    /// <summary>
    /// Removes a trailing +01, +0100 or +01:00. A minus before the clock, or within it, is a separator.
    /// </summary>
    private bool TakeOffset()
    {
        int first = _numbers.FindLastIndex(number => number.Before is '+' or '-');
        if (first < DateLength + (_numbers[0].Length == 14 ? 0 : 1) || first < 1
            || (_numbers[first].Before == '-' && _numbers[first - 1].Length <= 2 && _numbers[first - 1].Before != ':'
                && first <= DateLength + 2))
        {
            return true;
        }

        (long hours, long minutes) = _numbers[first..] switch
        {
            [{ Length: 4 } both] => (both.Value / 100, both.Value % 100),
            [var hour] => (hour.Value, 0),
            [var hour, var minute] => (hour.Value, minute.Value),
            _ => (-1, -1),
        };
        Offset = (_numbers[first].Before == '-' ? -1 : 1) * Stamp.Clock(hours, minutes, 0);
        _numbers.RemoveRange(first, _numbers.Count - first);
        return Offset is not null;
    }

    /// <summary>A run of digits and the mark before it.</summary>
    internal readonly record struct Number(long Value, int Length, char Before);
}
