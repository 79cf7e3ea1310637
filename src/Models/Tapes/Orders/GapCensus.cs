using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>Reads the moment, the longest gap between two fills of one order, from the gaps between trades.</summary>
/// <remarks>
/// Orders that arrive independently at a pace of r leave a gap longer than t with probability exp(-r t). Fills leave
/// far more short gaps than that. So the gaps are counted in bands, beside the number that chance would put there,
/// and the moment ends with the last band that chance cannot explain. The pace is that of each short stretch of
/// trades, so that a busy spell is not taken for an order. The settable properties are the whole state.
/// </remarks>
internal sealed class GapCensus
{
    // A band must hold this many times what chance would put there: four of its gaps in five are then no chance.
    private const double Excess = 5;

    // Minus the logarithm of the chance of so many gaps: in one band, and in all up to it (one in a million).
    private const double BandSurprise = 5;
    private const double TotalSurprise = 14;

    // A stretch has this many gaps and outlasts any moment, or one long sweep would set its own pace.
    private const int StretchLength = 16;

    /// <summary>The number of gaps in each band.</summary>
    public long[] Observed { get; init; } = new long[Edges.Length];

    /// <summary>The number that chance would put in each band, over the finished stretches.</summary>
    public double[] Expected { get; init; } = new double[Edges.Length];

    /// <summary>The number of gaps in the unfinished stretch.</summary>
    public long StretchGaps { get; set; }

    /// <summary>Their sum.</summary>
    public long StretchTicks { get; set; }

    /// <summary>The bands' upper ends in ticks, from 10 microseconds to 100 milliseconds.</summary>
    private static ReadOnlySpan<int> Edges => [100, 300, 1_000, 3_000, 10_000, 30_000, 100_000, 300_000, 1_000_000];

    /// <summary>Whether a census that was read back can be used.</summary>
    public bool IsSound() =>
        Observed?.Length == Edges.Length && Observed.All(count => count >= 0)
        && Expected?.Length == Edges.Length && Expected.All(count => count >= 0 && double.IsFinite(count))
        && StretchGaps >= 0 && StretchTicks >= StretchGaps;

    /// <summary>Counts a gap, in ticks. A tie says nothing of the moment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long gap)
    {
        if (gap <= 0)
        {
            return;
        }

        if (gap <= Edges[^1])
        {
            int band = 0;
            while (gap > Edges[band])
            {
                band++;
            }

            Observed[band]++;
        }

        StretchGaps++;
        StretchTicks += gap;
        if (StretchGaps >= StretchLength && StretchTicks > Edges[^1])
        {
            for (int band = 0; band < Edges.Length; band++)
            {
                Expected[band] += ExpectedInStretch(band);
            }

            StretchGaps = 0;
            StretchTicks = 0;
        }
    }

    /// <summary>The moment in ticks, by the gaps so far. It is 0, a shared stamp, until they show a longer.</summary>
    public long Moment()
    {
        long moment = 0;
        long allObserved = 0;
        double allExpected = 0;
        for (int band = 0; band < Edges.Length; band++)
        {
            double expected = Expected[band] + ExpectedInStretch(band);
            allObserved += Observed[band];
            allExpected += expected;
            if (Observed[band] > Excess * expected
                && Surprise(Observed[band], expected) > BandSurprise
                && Surprise(allObserved, allExpected) > TotalSurprise)
            {
                moment = Edges[band];
            }
        }

        return moment;
    }

    /// <summary>The exponent of Chernoff's bound on the upper tail of a Poisson count.</summary>
    private static double Surprise(long observed, double expected) =>
        observed > expected ? (observed * Math.Log(observed / expected)) - observed + expected : 0;

    private double ExpectedInStretch(int band)
    {
        if (StretchGaps == 0)
        {
            return 0;
        }

        double pace = (double)StretchGaps / StretchTicks;
        double from = band == 0 ? 0 : Edges[band - 1];
        return StretchGaps * (Math.Exp(-pace * from) - Math.Exp(-pace * Edges[band]));
    }
}
