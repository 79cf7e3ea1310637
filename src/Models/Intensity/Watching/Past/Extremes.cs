using System.Runtime.CompilerServices;

namespace MarketMicro.Intensity;

/// <summary>
/// The highest scores in a moving window, which say how rare a new one is without any model: the k-th highest of n is
/// reached by one in n / k. Beyond the record the chance falls as the cube of the score, a tail as heavy as that of
/// real waits. The properties are the whole state.
/// </summary>
internal sealed class Extremes
{
    // Enough for a chance of 5% in a window of 1,000.
    private const int MostKept = 50;

    private long _oldest = -1;

    /// <summary>Highest first.</summary>
    public List<double> Scores { get; init; } = [];

    /// <summary>The number of the trade or wait at which each score was reached.</summary>
    public List<long> Places { get; init; } = [];

    public bool IsSound() =>
        Scores is { Count: <= MostKept } && Scores.Count == Places?.Count && Scores.All(score => score >= 0);

    /// <summary>The chance of a score as high as this at one place.</summary>
    /// <param name="seen">The number of places in the window.</param>
    public double Probability(double score, long seen)
    {
        if (Scores.Count == 0 || score <= Scores[^1])
        {
            return 1;
        }

        double ratio = Scores[0] / score;
        return (ratio < 1 ? ratio * ratio * ratio : Rank(score) + 1) / (seen + 1);
    }

    /// <summary>The score that has a chance, or the record if that is higher.</summary>
    public double Bound(double probability, long seen) =>
        Scores[0] / Math.Min(1, Math.Cbrt(probability * (seen + 1)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double score, long place, int window)
    {
        if (_oldest <= place - window)
        {
            Forget(place - window);
        }

        if (Scores.Count == MostKept)
        {
            if (score <= Scores[^1])
            {
                return;
            }

            RemoveAt(MostKept - 1);
        }

        int rank = Rank(score);
        Scores.Insert(rank, score);
        Places.Insert(rank, place);
    }

    private int Rank(double score)
    {
        int rank = Scores.Count;
        while (rank > 0 && Scores[rank - 1] < score)
        {
            rank--;
        }

        return rank;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forget(long upTo)
    {
        for (int i = Places.Count - 1; i >= 0; i--)
        {
            if (Places[i] <= upTo)
            {
                RemoveAt(i);
            }
        }

        _oldest = Places.Count > 0 ? Places.Min() : -1;
    }

    private void RemoveAt(int index)
    {
        Scores.RemoveAt(index);
        Places.RemoveAt(index);
    }
}
