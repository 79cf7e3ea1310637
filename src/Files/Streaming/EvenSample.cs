using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Some thousands of rows spread evenly over blocks whose number is not known beforehand.</summary>
internal sealed class EvenSample
{
    private const int MostRows = 1 << 13;

    private List<Tape> _kept = [];
    private long _seen;
    private long _step = 1;

    /// <summary>It has every column of any block.</summary>
    public Tape Rows => TapeEditing.Concat(_kept);

    public void Add(Tape block)
    {
        while ((_seen + block.Count) / _step > MostRows)
        {
            _kept = _kept.Count == 0 ? _kept : [Rows.Where(row => row % 2 == 0)];
            _step *= 2;
        }

        List<int> rows = [];
        for (long row = (_step - (_seen % _step)) % _step; row < block.Count; row += _step)
        {
            rows.Add((int)row);
        }

        _kept.Add(block.Take([.. rows]));
        _seen += block.Count;
    }
}
