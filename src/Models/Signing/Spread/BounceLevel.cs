using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>Half the distance from bid to ask, in price units: a weighted mean of the recent bounces.</summary>
internal struct BounceLevel
{
    /// <summary>The number of bounces that the level remembers.</summary>
    public const double Memory = 20;

    /// <summary>A price that changes by more than this factor has changed its unit, or is a misprint.</summary>
    public const double Leap = 4;

    // The earlier days count as at most this many bounces, so they matter only to a thin day.
    private const double Overnight = 2;

    // A bounce counts as at most this many times a settled level, since a longer one is news or a misprint.
    private const double Longest = 20;

    // Until there is a bounce, any move is better than nothing.
    private const double HintWeight = 1e-9;

    private double _sum;

    /// <summary>NaN until the price has moved.</summary>
    public readonly double Value => _sum / Weight;

    /// <summary>The number of bounces behind the value.</summary>
    public double Weight { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLeap(double from, double to) => to > Leap * from || from > Leap * to;

    /// <summary>The least chance that a move between two bursts came with a change of side in its direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Chance(double move, double changeOfBuyProbability)
    {
        // The positive part, without a branch: a processor cannot predict one on the direction of a price.
        double along = ((move > 0 ? 1 : 0) - (move < 0 ? 1 : 0)) * changeOfBuyProbability;
        return (along + Math.Abs(along)) / 2;
    }

    /// <summary>Takes a move that is a bounce by this chance, and returns the half of it that counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Add(double move, double chance)
    {
        double half = Math.Abs(move) / 2;
        half = Weight >= Overnight && half * Weight > Longest * _sum ? Longest * Value : half;
        double kept = 1 - (chance * (1 / Memory));
        Weight = (kept * Weight) + chance;
        _sum = (kept * _sum) + (chance * half);
        return half;
    }

    /// <summary>Takes any change of price, which matters only as a leap or for want of bounces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(double from, double to)
    {
        if (Weight > 0 && IsLeap(from, to))
        {
            _sum = Math.Min(_sum / from, Weight) * to;
        }
        else if (Weight < 1 && from != to)
        {
            Add(to - from, HintWeight);
        }
    }

    public void Sleep()
    {
        double kept = Math.Min(1, Overnight / Weight);
        Weight *= kept;
        _sum *= kept;
    }
}
