using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using MarketMicro.Numerics;

namespace MarketMicro.Markov;

/// <summary>
/// Compares the dependence between durations with what is left of it when they are shuffled within their
/// <see cref="Strata"/>. Given the path of a Markov chain, its durations are independent and those of one level are
/// alike, so the data are just one more shuffle, at any lag.
/// </summary>
/// <remarks>
/// The statistic is the strongest of three signs of dependence, each put on the standard normal scale: the correlation
/// of the scores, which finds clustering; the table of earlier against later quartiles, which finds dependence of any
/// shape; and such tables by band of the spread, which find dependence that varies with the spread or runs through
/// an earlier one. A replicate takes time linear in the number of durations.
/// </remarks>
internal sealed class PermutationTest
{
    private const int Side = Standing.Quartiles;
    private const int Cells = Side * Side;
    private const int Tables = 1 + Strata.Bands;
    private const int Measures = 1 + (Tables * Cells);
    private const int TableFreedom = (Side - 1) * (Side - 1);
    private const int BatchSize = 25;

    // Clustering is by far the commonest departure. Holding the other signs back leaves it over half of the size.
    private const double Handicap = 0.6;

    private readonly Strata _strata;
    private readonly Standing[] _standings;
    private readonly Pair[] _pairs;
    private readonly RandomSource _random;

    public PermutationTest(DurationSample sample, int lag, RandomSource random)
    {
        _random = random;
        _strata = new Strata(sample);
        _standings = Standing.Of(sample, _strata, random);
        int[] places = new int[_standings.Length];
        for (int place = 0; place < places.Length; place++)
        {
            places[_strata.Order[place]] = place;
        }

        _pairs = Array.ConvertAll(
            sample.Pairs(lag), i => new Pair(places[i], places[i + lag], Cells * (1 + _strata.BandOf[i + lag])));
    }

    /// <summary>The statistic of the data, followed by those of the shuffles.</summary>
    public double[] Statistics(int replicates, CancellationToken cancellation)
    {
        FaultException.ThrowIfTooLarge("-Replicates", (double)replicates * Measures * sizeof(double));
        double[][] measures = new double[replicates + 1][];
        measures[0] = Measure(_standings);
        Work.For(((replicates - 1) / BatchSize) + 1, RunBatch, cancellation);

        // Within small strata a shuffle leaves a slight negative dependence, which centring takes out.
        double[] centre = new double[Measures];
        foreach (double[] one in measures)
        {
            TensorPrimitives.MultiplyAdd(one, 1.0 / measures.Length, centre, centre);
        }

        double scoreVariance = _standings.Average(standing => (double)standing.Score * standing.Score);
        double productVariance = Math.Max(1, _pairs.Length * scoreVariance * scoreVariance);
        int bands = _pairs.DistinctBy(pair => pair.Table).Count();
        return Array.ConvertAll(measures, one =>
        {
            TensorPrimitives.Subtract(one, centre, one);
            double correlation = one[0] / Math.Sqrt(productVariance);
            double shape = NormalScale(one.AsSpan(1, Cells), TableFreedom);
            double byBand = NormalScale(one.AsSpan(1 + Cells), bands * TableFreedom);
            return Math.Max(correlation, Math.Max(-correlation, Math.Max(shape, byBand)) - Handicap);
        });

        void RunBatch(int batch)
        {
            RandomSource random = _random.Stream(batch);
            Standing[] shuffled = [.. _standings];
            for (int i = batch * BatchSize; i < Math.Min(replicates, (batch + 1L) * BatchSize); i++)
            {
                cancellation.ThrowIfCancellationRequested();
                Shuffle(shuffled, random);
                measures[i + 1] = Measure(shuffled);
            }
        }
    }

    /// <summary>The chi-squared of the residuals, under the cube-root transform of Wilson and Hilferty.</summary>
    private static double NormalScale(ReadOnlySpan<double> residuals, int freedom)
    {
        double variance = 2.0 / (9 * freedom);
        return (Math.Cbrt(TensorPrimitives.SumOfSquares(residuals) / freedom) - 1 + variance) / Math.Sqrt(variance);
    }

    /// <summary>Pearson's residuals: how far each count is from what its row and column lead one to expect.</summary>
    private static void WriteResiduals(ReadOnlySpan<int> table, Span<double> residuals)
    {
        Span<double> rows = stackalloc double[Side];
        Span<double> columns = stackalloc double[Side];
        double total = 0;
        for (int cell = 0; cell < Cells; cell++)
        {
            rows[cell / Side] += table[cell];
            columns[cell % Side] += table[cell];
            total += table[cell];
        }

        for (int cell = 0; cell < Cells; cell++)
        {
            double expected = rows[cell / Side] * columns[cell % Side] / total;
            residuals[cell] = expected > 0 ? (table[cell] - expected) / Math.Sqrt(expected) : 0;
        }
    }

    private void Shuffle(Standing[] standings, RandomSource random)
    {
        foreach (Range range in _strata.Ranges)
        {
            // As whole words, standings are swapped in one move each. Two swaps share one random number.
            Span<long> stratum = MemoryMarshal.Cast<Standing, long>(standings.AsSpan(range));
            for (int i = stratum.Length - 1; i > 0; i -= 2)
            {
                int first = (int)Math.BigMul(random.NextBits(), (ulong)i + 1, out ulong rest);
                int second = (int)Math.BigMul(rest, (ulong)i, out _);
                (stratum[i], stratum[first]) = (stratum[first], stratum[i]);
                (stratum[i - 1], stratum[second]) = (stratum[second], stratum[i - 1]);
            }
        }
    }

    /// <summary>The sum of the products of the scores, then the residuals of every table.</summary>
    private double[] Measure(Standing[] standings)
    {
        Span<int> counts = stackalloc int[Tables * Cells];
        double products = 0;
        foreach (Pair pair in _pairs)
        {
            Standing earlier = standings[pair.Earlier];
            Standing later = standings[pair.Later];
            products += earlier.Score * later.Score;
            counts[(Side * earlier.Quartile) + later.Quartile]++;
            counts[pair.Table + (Side * earlier.OverallQuartile) + later.Quartile]++;
        }

        double[] measures = new double[Measures];
        measures[0] = products;
        for (int table = 0; table < counts.Length; table += Cells)
        {
            WriteResiduals(counts.Slice(table, Cells), measures.AsSpan(1 + table, Cells));
        }

        return measures;
    }

    /// <summary>The places of two standings, and where the table of the later one's band begins.</summary>
    private readonly record struct Pair(int Earlier, int Later, int Table);
}
