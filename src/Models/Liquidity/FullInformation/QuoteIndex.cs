using System.Runtime.InteropServices;
using MarketMicro.Numerics;

namespace MarketMicro.Liquidity;

/// <summary>
/// Quotes filed under a key, each with an amount to give. A search does not walk through a stamp's quotes, of which a
/// coarse clock may have thousands.
/// </summary>
internal sealed class QuoteIndex<TKey>
    where TKey : notnull
{
    // The quotes of one key take a run of slots, in order of time.
    private readonly Dictionary<TKey, (int Start, int Count)> _runs = [];
    private readonly int[] _quotes;
    private readonly int[] _slots;
    private readonly MaxTree _amounts;

    /// <param name="amounts">One for each quote. A quote without a positive amount is never found.</param>
    public QuoteIndex(double[] amounts, Func<int, TKey> keyOf)
    {
        _quotes = [.. Enumerable.Range(0, amounts.Length).Where(quote => amounts[quote] > 0)];
        _slots = new int[amounts.Length];
        foreach (int quote in _quotes)
        {
            _slots[quote] = CollectionsMarshal.GetValueRefOrAddDefault(_runs, keyOf(quote), out _).Count++;
        }

        int taken = 0;
        foreach (TKey key in _runs.Keys)
        {
            ref (int Start, int Count) run = ref CollectionsMarshal.GetValueRefOrNullRef(_runs, key);
            run.Start = taken;
            taken += run.Count;
        }

        foreach (int quote in _quotes.ToArray())
        {
            _slots[quote] += _runs[keyOf(quote)].Start;
            _quotes[_slots[quote]] = quote;
        }

        _amounts = new MaxTree(Array.ConvertAll(_quotes, quote => amounts[quote]));
    }

    /// <summary>The first of the candidates that has the key and at least this amount left.</summary>
    public int? First(TKey key, Candidates candidates, double amount)
    {
        if (!_runs.TryGetValue(key, out (int Start, int Count) run))
        {
            return null;
        }

        int earliest = run.Start + _quotes.AsSpan(run.Start, run.Count).CountBelow(candidates.Start);
        int slot = _amounts.First(earliest, amount);
        return slot < run.Start + run.Count && _quotes[slot] < candidates.End ? _quotes[slot] : null;
    }

    public void Take(int quote, double amount) =>
        _amounts[_slots[quote]] = Decimals.Difference(_amounts[_slots[quote]], amount);
}
