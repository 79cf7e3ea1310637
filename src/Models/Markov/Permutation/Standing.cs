using MarketMicro.Numerics;
using MathNet.Numerics;

namespace MarketMicro.Markov;

/// <summary>Where a duration ranks, which is all that the permutation test knows of it.</summary>
/// <param name="Score">
/// Its Savage score within its stratum: what an exponential duration of that rank exceeds its mean by.
/// </param>
/// <param name="Quartile">Within its stratum, from 0.</param>
/// <param name="OverallQuartile">Among all durations, from 0.</param>
internal readonly record struct Standing(float Score, byte Quartile, byte OverallQuartile)
{
    public const int Quartiles = 4;

    /// <summary>The standings in the order of <see cref="Strata.Order"/>.</summary>
    public static Standing[] Of(DurationSample sample, Strata strata, RandomSource random)
    {
        double[] untied = Untie(sample, random);
        double[] durations = Array.ConvertAll(strata.Order, spell => untied[spell]);
        var standings = new Standing[durations.Length];
        foreach (Range stratum in strata.Ranges)
        {
            int[] ascending = Ascending(durations[stratum]);
            double score = -1;
            for (int rank = 0; rank < ascending.Length; rank++)
            {
                score += 1.0 / (ascending.Length - rank);
                standings[stratum.Start.Value + ascending[rank]] = new((float)score, Quarter(rank, ascending.Length), 0);
            }
        }

        int[] overall = Ascending(durations);
        for (int rank = 0; rank < overall.Length; rank++)
        {
            ref Standing standing = ref standings[overall[rank]];
            standing = standing with { OverallQuartile = Quarter(rank, overall.Length) };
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
        return [.. sample.Spells.Zip(sample.Pattern, (spell, mean) => (spell.Ticks - (step * random.NextDouble())) / mean)];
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
