using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Finds the rows of a table that cannot be used, and logs each one once.</summary>
internal sealed class RowChecks(Tape table, ReadLog log)
{
    private readonly HashSet<int> _dropped = [];
    private int _empty;

    /// <summary>
    /// Whether most of what the column holds is unreadable, so that its name must mean something else.
    /// </summary>
    public static bool IsSomethingElse(ParsedField field)
    {
        int missing = field.Values.MissingRows().Count();
        int unreadable = field.Values.MissingRows().Count(row => IsUnreadable(field, row));
        return unreadable > Math.Max(1, field.Values.Count - missing);
    }

    /// <summary>Drops the rows whose cell is unreadable, or is empty although every row needs a value.</summary>
    public void CheckCells(ParsedField field, bool everyRow)
    {
        foreach (int row in field.Values.MissingRows())
        {
            if (IsUnreadable(field, row))
            {
                (Fault fault, string expected) = field.Values switch
                {
                    TimeColumn => (Fault.InvalidTime, $"a time in this column's format ({field.Format})"),
                    NumberColumn => (Fault.InvalidNumber, "a number"),
                    SignColumn => (Fault.InvalidSide, "a side: write 1 or -1, B or S, buy or sell"),
                    _ => (Fault.InvalidSide, "an account: write own or customer"),
                };
                Drop(row, fault, field, $"is not {expected}");
            }
            else if (everyRow)
            {
                Drop(row, Fault.MissingValue, field, "is no value, and every row needs one");
            }
        }
    }

    /// <summary>Drops the rows whose number is too low.</summary>
    public void CheckNumbers(ParsedField field, Predicate<double> isLow, Fault fault, string problem)
    {
        var numbers = (NumberColumn)field.Values;
        if (!isLow(numbers.Lowest()))
        {
            return;
        }

        foreach (int row in Enumerable.Range(0, numbers.Count).Where(row => isLow(numbers.Values[row])))
        {
            Drop(row, fault, field, problem);
        }
    }

    /// <summary>The tape, whose rows are the table's, without those that were dropped.</summary>
    public Tape Apply(Tape tape)
    {
        if (_empty > 0)
        {
            log.Note($"Skipped {_empty} blank rows.");
        }

        return _dropped.Count == 0 ? tape : tape.Where(row => !_dropped.Contains(row));
    }

    private static bool IsUnreadable(ParsedField field, int row) =>
        !field.IsBlank(row) && !(field.Values is SignColumn && LabelCells.IsUnknownSide(field.Text(row)));

    private void Drop(int row, Fault fault, ParsedField field, string problem)
    {
        if (!_dropped.Add(row))
        {
            return;
        }

        // A row of bare separators is padding, not data.
        if (table.Named.Count > 1 && table.Named.All(
            column => string.IsNullOrWhiteSpace(Invariant.Text(column.Values[row]))))
        {
            _empty++;
            return;
        }

        log.Reject(row, fault, field.Source.Name, () => $"{Cell.Quote(field.Text(row))} {problem}");
    }
}
