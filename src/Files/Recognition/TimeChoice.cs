using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Checks the time that the names suggest against the values: another column may be fuller or finer, or may hold the
/// time under a name that says nothing.
/// </summary>
internal sealed class TimeChoice(ColumnRecognition recognition, ColumnSample sample, ReadLog log)
{
    private const double Most = 0.9;
    private const int FewRows = 4;

    private static readonly long[] Units =
    [
        TimeSpan.TicksPerDay, TimeSpan.TicksPerMinute, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMillisecond,
        TimeSpan.TicksPerMicrosecond, 1,
    ];

    /// <summary>The columns that make up the time, if any do.</summary>
    public string[] Choose(Dictionary<Field, string[]> found)
    {
        string[] named = found.GetValueOrDefault(Field.Time, []);
        List<string> clocks = recognition.Clocks();
        if (clocks.Count > 0)
        {
            return clocks.Count == 1 ? named : Best(clocks);
        }

        bool lacksClock = named is [] || (named is [_] && sample.Times(named) is { } days && UnitOf(days) == Units[0]);
        return (lacksClock ? ByValues([.. sample.Names.Except(found.Values.SelectMany(names => names))]) : null)
            ?? (named is [] ? StartOfBars() : named);
    }

    private static long UnitOf(TimeColumn times) =>
        Units.First(unit => times.Values.All(ticks => ticks == TimeColumn.Missing || ticks % unit == 0));

    private static bool IsLetterT(string name) => ColumnRecognition.Key(name) is "t" or "t2";

    /// <summary>A cell with a delimiter in it is a whole line that was not split.</summary>
    private static bool IsStamp(string cell) =>
        cell.Contains(':') && !cell.AsSpan().ContainsAny(';', '|')
        && Encoding.UTF8.GetBytes(cell) is var bytes
        && (new WrittenTime(true).Parse(bytes) ?? new WrittenTime(false).Parse(bytes)) is not null;

    private static bool HasDates(TimeColumn times) => times.Values.Max() > TimeSpan.TicksPerDay;

    /// <summary>Whether most rows differ by less than a unit, apart from whole periods.</summary>
    private static bool Agree(TimeColumn times, TimeColumn others, long unit, long period) =>
        times.Values.Zip(others.Values, (one, other) => Math.Abs(one - other) % period)
            .Count(gap => gap < unit || period - gap < unit) >= Most * times.Count;

    private string[] StartOfBars() =>
        recognition.HoldsBars && recognition.Find("Start") is { } start && IsDated(start) ? [start] : [];

    private bool IsDated(string name) => sample.Times(name) is { } times && HasDates(times);

    private string[] Best(List<string> clocks)
    {
        int[] filled = [.. clocks.Select(sample.Filled)];
        List<string> full = [.. clocks.Where((_, place) => filled[place] >= Most * filled.Max())];
        if (full[0] != clocks[0])
        {
            if (full.Find(name => sample.Times(recognition.TimeColumns(name)) is not null) is not { } usable)
            {
                return recognition.TimeColumns(clocks[0]);
            }

            log.Note($"Column '{clocks[0]}' lacks times that '{usable}' has.");
            full = full[full.IndexOf(usable)..];
        }

        return Finest(full[0], [.. full.Skip(1).Where(name => !ColumnRecognition.IsReceiptTime(name))]);
    }

    private string[] Finest(string first, List<string> rivals)
    {
        string[] best = recognition.TimeColumns(first);
        TimeColumn? times = rivals is [] ? null : sample.Times(best);
        foreach (string rival in rivals)
        {
            string[] columns = recognition.TimeColumns(rival);
            if (times is null || UnitOf(times) is var unit && unit < TimeSpan.TicksPerMillisecond
                || sample.Times(columns) is not { } finer || UnitOf(finer) >= unit
                || (HasDates(times) && !HasDates(finer)))
            {
                continue;
            }

            // A few rows may fall on whole minutes by chance.
            unit = times.Count < FewRows ? Math.Min(unit, TimeSpan.TicksPerSecond) : unit;
            if (Agree(times, finer, unit, HasDates(times) ? long.MaxValue : TimeSpan.TicksPerDay))
            {
                log.Note($"Column '{rival}' has the times of '{first}', but finer.");
                best = columns;
                times = finer;
            }
            else if (unit == TimeSpan.TicksPerSecond && Agree(times, finer, unit, 15 * TimeSpan.TicksPerMinute))
            {
                log.Warn($"Column '{first}' has whole seconds, and '{rival}' has finer times in another zone. "
                    + $"For those, use {ColumnRecognition.Naming(Field.Time, rival)} and the exchange's -TimeZone.");
            }
        }

        return best;
    }

    private string[]? ByValues(List<string> unused)
    {
        string[] otherThings = [.. UsualNames.OtherTimes, .. UsualNames.Codes];
        List<string> likely = [.. unused
            .Where(name => !ColumnRecognition.Words(name).Intersect(otherThings).Any())
            .Where(name => IsWritten(name) || IsEpoch(name))
            .OrderByDescending(IsLetterT)];

        // A trade's number can pass for Unix seconds, and Binance calls it t.
        if (likely.Find(name => !IsWholeSeconds(name)) is { } sure)
        {
            return recognition.TimeColumns(sure);
        }

        if (likely.FindLast(IsLetterT) is { } seconds)
        {
            return [seconds];
        }

        if (likely is [_, ..])
        {
            log.Warn(ColumnChoice.Doubt(Field.Time, likely));
        }

        return null;
    }

    private bool IsWholeSeconds(string name) =>
        sample.Words(name).All(cell => cell.Length == 10 && !cell.Contains(':'));

    private bool IsWritten(string name) =>
        sample.Words(name) is [_, ..] cells
        && sample.Filled(name) >= Most * sample.Cells(name).Length
        && cells.Count(IsStamp) >= Most * cells.Length
        && (sample.Times(name) is not { } times || UnitOf(times) < TimeSpan.TicksPerDay);

    /// <summary>Unix counts of 2001 to 2033 start with 1 and have 10, 13, 16 or 19 digits.</summary>
    private bool IsEpoch(string name) =>
        sample.Cells(name) is [_, ..] cells
        && cells.Count(cell => cell.Split('.')[0] is ['1', ..] and { Length: 10 or 13 or 16 or 19 })
            >= Most * cells.Length
        && sample.Numbers(name) is { } counts
        && (IsLetterT(name) || ValueClues.IsOrdered(counts));
}
