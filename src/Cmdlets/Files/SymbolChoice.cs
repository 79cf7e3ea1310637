using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>What <c>-Symbol</c> does to an imported tape: keeps some symbols, or names the one that it lacks.</summary>
internal sealed class SymbolChoice(string[] symbols)
{
    private const int Shown = 10;

    // Some symbols have brackets, so only * and ? are wildcards.
    private readonly WildcardPattern[] _patterns =
    [
        .. symbols.Select(symbol => symbol.Normalized(NormalizationForm.FormC).Replace("[", "`["))
            .Select(pattern => new WildcardPattern(pattern, WildcardOptions.IgnoreCase)),
    ];

    private readonly SortedSet<string> _seen = new(StringComparer.Ordinal);

    public Tape Apply(Tape tape)
    {
        if (tape.Labels(Field.Symbol) is not { Labels.Count: > 0 } column)
        {
            return symbols is not [var symbol]
                ? throw Errors.InvalidParameter($"'{tape.Source}' has no symbols, so -Symbol must name just one.")
                : tape.Has(Field.Symbol) ? tape.Replace(Field.Symbol, LabelColumn.Repeat(symbol, tape.Count))
                : tape.WithSymbol(symbol);
        }

        _seen.UnionWith(column.Labels);
        bool[] wanted = [false, .. column.Labels.Select(label => _patterns.Any(pattern => pattern.IsMatch(label)))];
        return tape.Where(row => wanted[column.Values[row] + 1]);
    }

    public void Warn(MarketCmdlet command)
    {
        string[] absent = [.. symbols.Where((_, index) => _seen.Count > 0 && !_seen.Any(_patterns[index].IsMatch))];
        if (absent.Length > 0)
        {
            command.WriteWarning(
                $"No row has the symbol {string.Join(" or ", absent)}. "
                + $"The symbols are {string.Join(", ", _seen.Take(Shown))}{(_seen.Count > Shown ? ", ..." : ".")}");
        }
    }
}
