using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Collects rows of named cells into a table. Rows may differ in which cells they have.</summary>
internal sealed class TableBuilder
{
    private readonly List<Cells> _columns = [];
    private readonly Dictionary<string, Cells> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly MemoryAllowance _memory = new();
    private int _position;

    public int Count { get; private set; }

    /// <summary>A tape of the cells as they are, with no fields yet.</summary>
    public static Tape Table(IEnumerable<NamedColumn> columns) => new([.. columns], new Dictionary<Field, Column>());

    /// <summary>Adds a cell to the open row. A name that the row already has is numbered.</summary>
    public void Add(string name, object? value)
    {
        // Rows nearly always repeat the order of the row before.
        Cells column = _position < _columns.Count && _columns[_position].Name == name
            ? _columns[_position]
            : Find(name);
        for (int number = 2; column.Count > Count; number++)
        {
            column = Find($"{name}{number}");
        }

        _position++;
        column.PadTo(Count);
        column.Add(value);
    }

    public void EndRow()
    {
        _position = 0;
        _memory.Check(++Count);
    }

    public Tape Build() => Table(_columns.Select(column => new NamedColumn(column.Name, column.Build(Count))));

    /// <summary>Builds the table, and starts another with the same columns.</summary>
    public Tape Drain()
    {
        Tape table = Build();
        _columns.ForEach(column => column.Clear());
        Count = 0;
        return table;
    }

    private Cells Find(string name)
    {
        if (!_byName.TryGetValue(name, out Cells? column))
        {
            Limits.CheckColumns(_columns.Count + 1);
            _columns.Add(_byName[name] = column = new Cells(name));
        }

        return column;
    }

    /// <summary>
    /// Packed text for as long as every cell is text, which lets the strings go; objects from then on.
    /// </summary>
    private sealed class Cells(string name)
    {
        private TextColumnBuilder _text = new();
        private List<object?>? _objects;

        public string Name => name;

        public int Count => _objects?.Count ?? _text.Count;

        public void Add(object? value)
        {
            switch (value)
            {
                case null when _objects is null:
                    _text.AddNull();
                    break;
                case string text when _objects is null:
                    _text.Add(text);
                    break;
                default:
                    (_objects ??= Unpack(_text.Build())).Add(value);
                    break;
            }
        }

        public void Clear()
        {
            _text = new TextColumnBuilder();
            _objects = null;
        }

        public void PadTo(int count)
        {
            while (Count < count)
            {
                Add(null);
            }
        }

        public Column Build(int count)
        {
            PadTo(count);
            return _objects is null ? _text.Build()
                : _objects.TrueForAll(value => value is double number ? double.IsFinite(number) : value is null)
                    ? new NumberColumn([.. _objects.Select(value => (double?)value ?? double.NaN)])
                    : new ObjectColumn([.. _objects]);
        }

        private static List<object?> Unpack(TextColumn text) =>
            [.. Enumerable.Range(0, text.Count).Select(row => text[row])];
    }
}
