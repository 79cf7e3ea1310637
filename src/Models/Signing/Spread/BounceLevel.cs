using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>Half the distance from bid to ask, in price units: a weighted mean of the recent bounces.</summary>
internal struct BounceLevel()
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

    /// <summary>NaN until the price has moved.</summary>
    public double Value { get; private set; } = double.NaN;

    /// <summary>The number of bounces behind the value.</summary>
    public double Weight { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLeap(double from, double to) => to > Leap * from || from > Leap * to;

    /// <summary>The least chance that a move between two bursts came with a change of side in its direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Chance(double move, double changeOfBuyProbability)
    {
        double along = move > 0 ? changeOfBuyProbability : -changeOfBuyProbability;
        return move != 0 && along > 0 ? along : 0;
    }

    /// <summary>Takes a bounce, and returns the half of it that counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Add(double move, double chance)
    {
        double half = Math.Abs(move) / 2;
        half = Weight >= Overnight && half > Longest * Value ? Longest * Value : half;
        double earlier = Weight * (1 - (chance / Memory));
        Weight = earlier + chance;
        Value = earlier > 0 ? ((earlier * Value) + (chance * half)) / Weight : half;
        return half;
    }

    /// <summary>Takes a change of price that is no bounce.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(double from, double to)
    {
        if (Weight > 0 && IsLeap(from, to))
        {
            Value = Math.Min(Value / from, 1) * to;
        }
        else if (Weight < 1 && from != to)
        {
            Add(to - from, HintWeight);
        }
    }

    public void Sleep() => Weight = Math.Min(Weight, Overnight);
}
