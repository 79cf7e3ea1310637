using System.Runtime.InteropServices;

namespace MarketMicro.Signing;

/// <summary>
/// What the network is told of one trade, from reading the trades in one direction up to it. No cue has a unit of price
/// or size, and each is about 1 at most times. A cue with a side is positive where it agrees with the tick sign.
/// </summary>
/// <remarks>The order is that of the weights in model files. Training treats the three groups differently.</remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct Cues
{
    public const int Count = 48;

    /// <summary>Where the hints begin, which training now and then withholds.</summary>
    public const int FirstHint = 13;

    /// <summary>Where the market's habits begin, which training also blurs, lest they give the tape away.</summary>
    public const int FirstHabit = 29;

    // The trade itself.
    public float Moved;
    public float Reversed;
    public float MoveInTicks;
    public float MoveOverUsual;
    public float Move;
    public float LastMove;
    public float MoveInBurst;
    public float OverFastMean;
    public float OverSlowMean;
    public float SharesStamp;
    public float Gap;
    public float HasSize;
    public float OpensDay;

    // Hints.
    public float GapOverUsual;
    public float Size;
    public float RepeatsSize;
    public float SideOfSize;
    public float SideOfLikeSizes;
    public float SizeSeenLately;
    public float BurstVolume;
    public float TradesAtPrice;
    public float VolumeAtPrice;
    public float VolumeOverQueue;
    public float PriceSeenLately;
    public float ToExtremeAhead;
    public float ToExtremeBehind;
    public float Flow;
    public float LatestReversals;
    public float Novelty;

    // Habits.
    public float MoveShare;
    public float ReversalShare;
    public float EqualMoveShare;
    public float UsualMoveInTicks;
    public float Autocorrelation;
    public float TieShare;
    public float ReversalsInStamp;
    public float Resolution;
    public float UsualGap;
    public float GapOverResolution;
    public float ReversalsAfterSuchGaps;
    public float MovesAfterSuchGaps;
    public float ShareOfSuchGaps;
    public float SizeDispersion;
    public float RepeatedSizeShare;
    public float ShareOfSize;
    public float RoundSize;
    public float RoundBurst;
    public float RoundVolumeAtPrice;
}
