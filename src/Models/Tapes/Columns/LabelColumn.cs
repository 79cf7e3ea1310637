namespace MarketMicro.Tapes;

/// <summary>Text with few distinct values, such as symbols and brokers, held as codes into a list of labels.</summary>
internal sealed class LabelColumn(int[] codes, IReadOnlyList<string> labels) : ArrayColumn<int>(codes, Missing)
{
    public const int Missing = -1;

    /// <summary>Distinct labels. After rows are dropped, some may no longer occur.</summary>
    public IReadOnlyList<string> Labels { get; } = labels;

    public override object? this[int row] => Label(Values[row]);

    public static LabelColumn Repeat(string label, int count) => new(new int[count], [label]);

    public static LabelColumn From(IEnumerable<string?> cells)
    {
        var codes = new Dictionary<string, int>();
        var labels = new List<string>();
        return new LabelColumn([.. cells.Select(Encode)], labels);

        int Encode(string? cell)
        {
            if (cell is null)
            {
                return Missing;
            }

            if (codes.TryAdd(cell, labels.Count))
            {
                labels.Add(cell);
            }

            return codes[cell];
        }
    }

    public string? Label(int code) => code == Missing ? null : Labels[code];

    /// <summary>The column with each label renamed. Labels that become equal become one.</summary>
    public LabelColumn Relabel(Func<string, string> rename)
    {
        LabelColumn renamed = From(Labels.Select(rename));
        int[] codes = renamed.Labels.Count == Labels.Count
            ? Values
            : Array.ConvertAll(Values, code => code == Missing ? Missing : renamed.Values[code]);
        return new LabelColumn(codes, renamed.Labels);
    }

    protected override Column Wrap(int[] values) => new LabelColumn(values, Labels);

    protected override Column ConcatAlike(IReadOnlyList<Column> parts)
    {
        LabelColumn recoded = From(parts.Cast<LabelColumn>().SelectMany(part => part.Labels));
        int[] codes = Stack(parts);
        int row = 0;
        int firstLabel = 0;
        foreach (LabelColumn part in parts.Cast<LabelColumn>())
        {
            foreach (ref int code in codes.AsSpan(row, part.Count))
            {
                code = code == Missing ? Missing : recoded.Values[firstLabel + code];
            }

            row += part.Count;
            firstLabel += part.Labels.Count;
        }

        return new LabelColumn(codes, recoded.Labels);
    }
}
