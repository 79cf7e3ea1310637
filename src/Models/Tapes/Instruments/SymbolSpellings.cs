using System.Text;

namespace MarketMicro.Tapes;

/// <summary>
/// Notices symbols that differ only in case or in the width of their letters. They stay apart, since case does tell
/// some instruments apart: BCpC is a preferred share, and BCPC another company.
/// </summary>
internal sealed class SymbolSpellings
{
    private readonly Dictionary<string, SortedSet<string>> _spellings = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The symbols that are written in more than one way, each with all its spellings.</summary>
    public IEnumerable<IReadOnlyCollection<string>> Clashes => _spellings.Values.Where(all => all.Count > 1);

    public void Add(Tape tape)
    {
        if (tape.Labels(Field.Symbol) is not { } symbols)
        {
            return;
        }

        // Of several labels, some may have lost all their rows to a filter.
        foreach (string symbol in symbols.Labels.Count > 1 ? tape.Symbols : symbols.Labels)
        {
            string key = symbol.Normalized(NormalizationForm.FormKC);
            _spellings.TryAdd(key, new SortedSet<string>(StringComparer.Ordinal));
            _spellings[key].Add(symbol);
        }
    }
}
