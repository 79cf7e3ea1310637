using MarketMicro.Numerics;

namespace MarketMicro.Markov;

/// <summary>
/// Sorts spells into sets whose durations a Markov process would exchange freely: those with the same spread in the
/// same period of the day. Rare spreads, and so all values of a continuous one, join their nearest neighbours.
/// </summary>
internal sealed class Strata
{
    /// <summary>The number of bands, each about a quarter of the spells, that the spreads fall in.</summary>
    public const int Bands = 4;

    private const int FewestPerLevel = 10;

    public Strata(DurationSample sample)
    {
        int count = sample.Spells.Length;
        double[] spreads = Array.ConvertAll(sample.Spells, spell => spell.Spread);
        Order = [.. Enumerable.Range(0, count)];
        Array.Sort(spreads, Order);

        // A level is known by the rank of its first spell.
        long[] keys = new long[count];
        bool[] isCommon = new bool[count];
        BandOf = new byte[count];
        foreach ((int first, int end) in spreads.EqualRuns())
        {
            isCommon[first] = end - first >= FewestPerLevel;
            for (int rank = first; rank < end; rank++)
            {
                keys[rank] = ((long)sample.Periods[Order[rank]] << 32) + first;
                BandOf[Order[rank]] = (byte)(Bands * ((long)first + end) / (2L * count));
            }
        }

        Array.Sort(keys, Order);
        foreach ((int first, int end) in Array.ConvertAll(keys, key => key >> 32).EqualRuns())
        {
            // The root balances the bias of mixing spreads against the power that small sets lose.
            double size = Math.Sqrt(end - first);
            for (int start = first, next = first + 1; next <= end; next++)
            {
                if (next == end || (keys[next] != keys[next - 1]
                    && (next - start >= size || isCommon[(int)keys[next]] || isCommon[(int)keys[next - 1]])))
                {
                    Array.Sort(Order, start, next - start);
                    Ranges.Add(start..next);
                    start = next;
                }
            }
        }
    }

    /// <summary>The spells, stratum after stratum and in time order within each.</summary>
    public int[] Order { get; }

    /// <summary>Each stratum's part of <see cref="Order"/>.</summary>
    public List<Range> Ranges { get; } = [];

    /// <summary>Each spell's band.</summary>
    public byte[] BandOf { get; }
}
