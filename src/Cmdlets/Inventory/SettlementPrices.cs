using System.Collections;
using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>The value of <c>-SettlementPrice</c>: one price, or a table by date, symbol or both.</summary>
internal sealed class SettlementPrices
{
    private readonly Dictionary<string, double> _table = new(StringComparer.OrdinalIgnoreCase);
    private readonly double? _single;

    public SettlementPrices(object? given)
    {
        if (given.Unwrap() is IDictionary table)
        {
            foreach (DictionaryEntry entry in table)
            {
                object? key = entry.Key.Unwrap();
                string name = key is DateTime date ? Series.Name(null, date) : Invariant.Text(key).Trim();
                _table[name] = Parse(entry.Value);
            }
        }
        else if (given is not null)
        {
            _single = Parse(given);
        }
    }

    /// <summary>The price under the most specific key that fits, or null if none does.</summary>
    public double? Find(string? symbol, DateTime? date) =>
        _table.Count == 0
            ? _single
            : At(Series.Name(symbol, date)) ?? At(Series.Name(null, date)) ?? At(Series.Name(symbol, null));

    /// <summary>A warning if the prices do not seem to be meant for these days.</summary>
    public string? Doubt(IEnumerable<(string? Symbol, DateTime? Date)> days)
    {
        (string? Symbol, DateTime? Date)[] all = [.. days.Distinct()];
        if (_single is not null && all.Length > 1)
        {
            return $"One -SettlementPrice settles all {all.Length} symbol-days. "
                + $"A table gives each its own: @{{ '{Series.Name(all[0].Symbol, all[0].Date)}' = 100 }}.";
        }

        (string? Symbol, DateTime? Date)[] unpriced = Array.FindAll(all, day => Find(day.Symbol, day.Date) is null);
        return _table.Count > 0 && unpriced is [var first, ..]
            ? $"-SettlementPrice lacks {unpriced.Length} of {all.Length} symbol-days, "
                + $"first '{Series.Name(first.Symbol, first.Date)}'. Their last price is used."
            : null;
    }

    private static double Parse(object? value)
    {
        string text = Invariant.Text(value.Unwrap());
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double price)
            && double.IsFinite(price)
            ? price
            : throw Errors.InvalidParameter(
                $"-SettlementPrice has '{text}', which is not a price. Give one number, or a table by date, symbol or "
                + "both: @{ '2024-01-02' = 101.5 }, @{ ABC = 101.5 } or @{ 'ABC 2024-01-02' = 101.5 }.");
    }

    private double? At(string key) => _table.TryGetValue(key, out double price) ? price : null;
}
