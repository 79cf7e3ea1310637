using System.Text;

namespace MarketMicro.Reports;

/// <summary>A text of bounded size, whose parts grow in order of their priority for as long as there is room.</summary>
internal sealed class Budget(int bytes)
{
    private readonly List<string> _parts = [];
    private readonly List<(int Part, Priority Priority, Func<string> Text)> _offers = [];

    internal enum Priority
    {
        Chart,
        Table,
        Folded,
        Detail,
    }

    /// <param name="fuller">Texts to take its place, of rising size and falling priority.</param>
    public void Add(string text, params IEnumerable<(Priority Priority, Func<string> Text)> fuller)
    {
        _offers.AddRange(fuller.Select(offer => (_parts.Count, offer.Priority, offer.Text)));
        _parts.Add(text);
    }

    public string Fill(CancellationToken cancellation)
    {
        long room = bytes - _parts.Sum(part => Size(part) + 1L);
        HashSet<int> refused = [];
        foreach ((int part, _, Func<string> make) in _offers.OrderBy(offer => offer.Priority))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!refused.Contains(part) && make() is var text && Size(text) - Size(_parts[part]) <= room)
            {
                room -= Size(text) - Size(_parts[part]);
                _parts[part] = text;
            }
            else
            {
                refused.Add(part);
            }
        }

        return string.Join('\n', _parts);
    }

    private static int Size(string text) => Encoding.UTF8.GetByteCount(text);
}
