namespace MarketMicro.Tapes;

/// <summary>New tapes made from old ones. No tape is ever changed.</summary>
internal static class TapeEditing
{
    /// <summary>
    /// Appends a command's columns. An input column of the same name stays in its place under a name that starts
    /// with <c>Input</c>. A new column with a standard name becomes that field.
    /// </summary>
    /// <param name="view">The table view for the annotated rows, or null to keep the present one.</param>
    public static Tape Annotate(this Tape tape, string? view, params IReadOnlyList<NamedColumn> added)
    {
        List<NamedColumn> columns = [.. tape.Named];
        foreach (NamedColumn column in added)
        {
            Displace(columns, column.Name);
            columns.Add(column);
        }

        var fields = new Dictionary<Field, Column>(tape.Fields);
        foreach ((Field field, Column values) in Tape.FieldsAmong(added))
        {
            fields[field] = values;
        }

        return new Tape(columns, fields, tape) { View = view ?? tape.View };
    }

    /// <summary>Gives a field new values, in the columns that show it too.</summary>
    public static Tape Replace(this Tape tape, Field field, Column values) => new(
        [.. tape.Named.Select(
            column => column.Values == tape.Fields[field] ? column with { Values = values } : column)],
        new Dictionary<Field, Column>(tape.Fields) { [field] = values },
        tape);

    /// <summary>Frees a name by renaming its column: Sign becomes InputSign, or InputSign2 if that is taken.</summary>
    public static void Displace(List<NamedColumn> columns, string name)
    {
        int index = columns.FindIndex(column => column.IsNamed(name));
        if (index >= 0)
        {
            columns[index] = columns[index] with { Name = FreeName($"Input{name}", columns.Select(c => c.Name)) };
        }
    }

    /// <summary>The name, numbered from 2 if it is taken.</summary>
    public static string FreeName(string name, IEnumerable<string> taken)
    {
        var names = new HashSet<string>(taken, StringComparer.OrdinalIgnoreCase);
        string free = name;
        for (int number = 2; names.Contains(free); number++)
        {
            free = $"{name}{number}";
        }

        return free;
    }

    /// <summary>Names the symbol of a tape that has none, in a column after the first.</summary>
    public static Tape WithSymbol(this Tape tape, string symbol)
    {
        Tape named = tape.Annotate(null, new NamedColumn(Field.Symbol, LabelColumn.Repeat(symbol, tape.Count)));
        return new Tape([named.Named[0], named.Named[^1], .. named.Named.Skip(1).SkipLast(1)], named.Fields, named);
    }

    public static Tape InZone(this Tape tape, TimeZoneInfo? zone) =>
        zone is null || zone == tape.Zone ? tape : new Tape(tape.Named, tape.Fields, tape) { Zone = zone };

    /// <summary>The given rows, in the given order.</summary>
    public static Tape Take(this Tape tape, int[] rows)
    {
        if (rows.Length == tape.Count && rows.SequenceEqual(Enumerable.Range(0, tape.Count)))
        {
            return tape;
        }

        // A field is usually also a named column, and the two must stay one.
        var taken = new Dictionary<Column, Column>();
        return new Tape(
            [.. tape.Named.Select(column => column with { Values = TakeOnce(column.Values) })],
            tape.Fields.ToDictionary(field => field.Key, field => TakeOnce(field.Value)),
            tape)
        {
            Marks = tape.MarksOf(rows),
        };

        Column TakeOnce(Column column) =>
            taken.TryGetValue(column, out Column? done) ? done : taken[column] = column.Take(rows);
    }

    public static Dictionary<Mark, Column> MarksOf(this Tape tape, int[] rows) =>
        tape.Marks.ToDictionary(mark => mark.Key, mark => mark.Value.Take(rows));

    /// <summary>The tape with a mark, or without it if <paramref name="values"/> is null.</summary>
    public static Tape WithMark(this Tape tape, Mark mark, Column? values)
    {
        var marks = new Dictionary<Mark, Column>(tape.Marks);
        marks.Remove(mark);
        if (values is not null)
        {
            marks[mark] = values;
        }

        return new Tape(tape.Named, tape.Fields, tape) { Marks = marks };
    }

    /// <summary>The rows for which <paramref name="keep"/> holds.</summary>
    public static Tape Where(this Tape tape, Func<int, bool> keep) =>
        tape.Take([.. Enumerable.Range(0, tape.Count).Where(keep)]);

    /// <summary>The given fields alone, which is all that a summary has to hold on to.</summary>
    public static Tape Only(this Tape tape, IEnumerable<Field> fields) =>
        new([], fields.Distinct().Where(tape.Has).ToDictionary(field => field, field => tape.Fields[field]), tape);

    /// <summary>Stacks tapes. A column that some of them lack is missing in their rows.</summary>
    public static Tape Concat(IReadOnlyList<Tape> tapes)
    {
        if (tapes.Count == 1)
        {
            return tapes[0];
        }

        Dictionary<Field, Column> fields = tapes.SelectMany(tape => tape.Fields.Keys).Distinct()
            .ToDictionary(field => field, field => Stack(tape => tape.Fields.GetValueOrDefault(field)));
        Dictionary<Mark, Column> marks = tapes.SelectMany(tape => tape.Marks.Keys).Distinct()
            .ToDictionary(mark => mark, mark => Stack(tape => tape.Marks.GetValueOrDefault(mark)));
        bool oneSource = !marks.ContainsKey(Mark.Source) && tapes.All(tape => tape.Source == tapes[0].Source);
        if (!oneSource)
        {
            marks[Mark.Source] = Stack(tape => tape.Marks.GetValueOrDefault(Mark.Source)
                ?? (tape.Source is null ? null : LabelColumn.Repeat(tape.Source, tape.Count)));
        }

        IEnumerable<string> names = tapes.SelectMany(tape => tape.Columns).Distinct(StringComparer.OrdinalIgnoreCase);
        return new Tape([.. names.Select(name => new NamedColumn(name, StackNamed(name)))], fields, tapes[0])
        {
            Source = oneSource ? tapes[0].Source : null,
            Marks = marks,
        };

        Column StackNamed(string name) =>
            fields.FirstOrDefault(field => tapes.All(t => t.Find(name) == t.Fields.GetValueOrDefault(field.Key))).Value
            ?? Stack(tape => tape.Find(name));

        Column Stack(Func<Tape, Column?> select)
        {
            Column model = tapes.Select(select).OfType<Column>().First();
            return Column.Concat([.. tapes.Select(t => select(t) ?? model.Take([.. Enumerable.Repeat(-1, t.Count)]))]);
        }
    }
}
