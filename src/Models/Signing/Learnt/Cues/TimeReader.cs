using System.Numerics;
using System.Runtime.CompilerServices;
using static MarketMicro.Signing.Scales;

namespace MarketMicro.Signing;

/// <summary>The cues in the gaps between trades, and in what usually follows a gap of each length.</summary>
internal sealed class TimeReader
{
    // Gaps are binary logarithms of ticks: 20 is a tenth of a second, and 38 is eight hours.
    private const float LongestGap = 38;
    private const int Classes = 24;

    private readonly (Recent Reversals, Recent Moves)[] _classes = new (Recent, Recent)[Classes];
    private Recent _usual;
    private Recent _ties;
    private float _finest = LongestGap;

    /// <param name="gap">The ticks since the trade read before, and 0 without times.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(long gap, in Step step, ref Cues cues)
    {
        if (gap > 0)
        {
            float length = Within(Log2(gap), 0, LongestGap);
            _usual.Add(length, 64);
            _finest = Within(_finest + 0.005f, 0, length);
            cues.Gap = (length - 20) / 8;
            cues.GapOverUsual = Squash((length - _usual.Mean) / 4);
            cues.GapOverResolution = Squash((length - _finest) * (1f / 3));
        }

        if (_usual.Count > 0)
        {
            cues.Resolution = (_finest - 16) / 8;
            cues.UsualGap = (_usual.Mean - 22) * 0.2f;
        }

        _ties.Add(OneIf(step.SharesStamp), 128);
        cues.SharesStamp = OneIf(step.SharesStamp);
        cues.TieShare = (3 * _ties.Mean) - 1;

        // Only a new order can reverse the price, so these rates tell how short a gap must be to lie within one.
        int index = Math.Min(Classes - 1, Math.Sign(gap) + (BitOperations.Log2((ulong)gap) / 2));
        ref (Recent Reversals, Recent Moves) such = ref _classes[index];
        float seen = such.Moves.Count;
        cues.ReversalsAfterSuchGaps = 3 * (MathF.Sqrt(such.Reversals.Mean + (0.1f / (seen + 2))) - 0.3f);
        cues.MovesAfterSuchGaps = (3 * such.Moves.Mean) - 1;
        cues.ShareOfSuchGaps = Log2(4 * (seen + 1) / _ties.Count) / 2;
        such.Reversals.Add(OneIf(step.Reversed), 256);
        such.Moves.Add(OneIf(step.Moved), 256);
    }
}
