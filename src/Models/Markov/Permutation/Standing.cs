using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using MarketMicro.Numerics;
using MathNet.Numerics;

namespace MarketMicro.Markov;

/// <summary>Where a duration ranks, which is all that the permutation test knows of it.</summary>
/// <param name="Score">
/// Its Savage score (the mean of an exponential duration of its overall rank) over the mean score of its stratum,
/// less 1. This is as keen as the duration itself where that is exponential, and no outlier can dominate it.
/// </param>
/// <param name="Quartile">Within its stratum, from 0.</param>
/// <param name="OverallQuartile">Among all durations, from 0.</param>
[StructLayout(LayoutKind.Sequential, Size = sizeof(long))]
internal readonly record struct Standing(float Score, byte Quartile, byte OverallQuartile)
{
    public const int Quartiles = 4;

    /// <summary>The standings in the order of <see cref="Strata.Order"/>.</summary>
    public static Standing[] Of(DurationSample sample, Strata strata, RandomSource random)
    {
        double[] untied = Untie(sample, random);
        double[] durations = Array.ConvertAll(strata.Order, spell => untied[spell]);
        double[] scores = new double[durations.Length];
        byte[] overallQuartiles = new byte[durations.Length];
        int[] overall = Ascending([.. durations]);
        double score = 0;
        for (int rank = 0; rank < overall.Length; rank++)
        {
            scores[overall[rank]] = score += 1.0 / (overall.Length - rank);
            overallQuartiles[overall[rank]] = Quarter(rank, overall.Length);
        }

        var standings = new Standing[durations.Length];
        foreach (Range stratum in strata.Ranges)
        {
            int[] ascending = Ascending(durations[stratum]);
            double mean = TensorPrimitives.Average<double>(scores.AsSpan(stratum));
            for (int rank = 0; rank < ascending.Length; rank++)
            {
                int place = stratum.Start.Value + ascending[rank];
                float excess = (float)((scores[place] / mean) - 1);
                standings[place] = new Standing(excess, Quarter(rank, ascending.Length), overallQuartiles[place]);
            }
        }

        return standings;
    }

    /// <summary>
    /// Spreads each duration at random over one step of the clock, and only then adjusts it. Otherwise the smooth
    /// pattern would break the ties, and give equal durations that are close in time close ranks.
    /// </summary>
    private static double[] Untie(DurationSample sample, RandomSource random)
    {
        // Taken from the deciles, the step is not spoilt by a few finer stamps.
        long[] ticks = Array.ConvertAll(sample.Spells, spell => spell.Ticks);
        Array.Sort(ticks);
        long step = Euclid.GreatestCommonDivisor(
            [.. Enumerable.Range(1, 9).Select(decile => ticks[(long)ticks.Length * decile / 10])]);
        return [.. sample.Spells.Select((spell, i) => (spell.Ticks - step * random.NextDouble()) / sample.Pattern[i])];
    }

    /// <summary>Sorts the values and returns where each one was.</summary>
    private static int[] Ascending(double[] values)
    {
        int[] places = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(values, places);
        return places;
    }

    private static byte Quarter(int rank, int count) => (byte)(Quartiles * (rank + 0.5) / count);
}
