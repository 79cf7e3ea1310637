using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MarketMicro.Numerics;
using static MarketMicro.Signing.Scales;

namespace MarketMicro.Signing;

/// <summary>
/// The cues in the sizes. Programs repeat their sizes on one side, and people choose round ones. Sizes are measured by
/// the first, and are round against the commonest, so that the unit does not matter.
/// </summary>
internal sealed class SizeReader
{
    private const int HabitBits = 10;
    private const int Classes = 64;
    private const float Memory = 128;

    private readonly Habit[] _habits = new Habit[1 << HabitBits];
    private readonly float[] _sides = new float[Classes];
    private double _perFirst;
    private double _perCommonest;
    private double _last;
    private double _burst;
    private double _atPrice;
    private float _mostSeen;
    private Recent _mean;
    private Recent _variance;
    private Recent _repeats;
    private Recent _queue;

    /// <param name="size">Anything but a positive number is no size.</param>
    /// <returns>The steps from this trade to the last one read of its size, or 0.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read(double size, in Step step, ref Cues cues)
    {
        if (step.Moved && _atPrice > 0)
        {
            _queue.Add(Log2(Bounded(_atPrice * _perFirst)), 32);
        }

        _atPrice *= OneIf(!step.Moved);
        _burst *= OneIf(step.InBurst);
        if (size is not (> 1e-100 and < 1e100))
        {
            return 0;
        }

        _perFirst = _perFirst == 0 ? 1 / size : _perFirst;
        _atPrice += size;
        _burst += size;
        float relative = Bounded(size * _perFirst);
        float log = Log2(relative);
        _mean.Add(log, Memory);
        _variance.Add((log - _mean.Mean) * (log - _mean.Mean), Memory);
        _repeats.Add(OneIf(size == _last), Memory);
        int link = ReadHabit(size, BitConverter.SingleToInt32Bits(relative), step, ref cues);

        // Half-octaves, whose edges lie at no ratio that sizes are likely to have.
        ref float side = ref _sides[(int)((2 * log) + 1024.31f) % Classes];
        cues.SideOfLikeSizes = 3 * side * step.Tick;
        side += (0.06f * OneIf(!step.InBurst) * (step.Evidence - side)) + Trace;

        float perDeviation = 1 / MathF.Sqrt(_variance.Mean + 0.25f);
        float atPrice = Log2(Bounded(_atPrice * _perFirst));
        cues.HasSize = 1;
        cues.Size = (log - _mean.Mean) * perDeviation;
        cues.RepeatsSize = OneIf(size == _last);
        cues.BurstVolume = 0.5f * (Log2(Bounded(_burst * _perFirst)) - _mean.Mean) * perDeviation;
        cues.VolumeAtPrice = 0.5f * (atPrice - _mean.Mean) * perDeviation;
        cues.VolumeOverQueue = Squash((atPrice - _queue.Mean) / 2);
        cues.SizeDispersion = (Log2(_variance.Mean + 0.25f) / 2) - 1;
        cues.RepeatedSizeShare = 4 * _repeats.Mean;
        cues.RoundSize = Roundness(size * _perCommonest);
        cues.RoundBurst = Roundness(_burst * _perCommonest);
        cues.RoundVolumeAtPrice = Roundness(_atPrice * _perCommonest);
        _last = size;
        return link;
    }

    /// <summary>2 for one digit, 1.5 for one digit and a 5, 1 for two digits, 0.5 for three, and else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Roundness(double ratio)
    {
        const int Places = 9;
        if (ratio is not (> 1e-8 and < 1e8))
        {
            return 0;
        }

        int exponent = Decimals.RoughExponent(ratio);
        double digits = ratio * Decimals.PowersOfTen[Places - exponent] * 1e-9;
        digits *= 1 - (0.9 * OneIf(digits > 9.99999999));
        Vector256<double> shifted = Vector256.Create(1.0, 2, 10, 100) * digits;
        Vector256<double> rest = Vector256.Abs(shifted - Vector256.Floor(shifted + Vector256.Create(0.5)));
        uint whole = Vector256.LessThan(rest, Vector256.Create(1e-7)).ExtractMostSignificantBits();
        return 0.5f * BitOperations.PopCount(whole);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadHabit(double size, int key, in Step step, ref Cues cues)
    {
        ref Habit habit = ref _habits[Hashing.Slot(key, HabitBits)];
        int link = habit.Key == key ? habit.Index - step.Index : 0;
        if (link != 0)
        {
            cues.SizeSeenLately = 1 - (Log2(Math.Abs(link)) * (1f / 12));
            cues.ShareOfSize = Log2(1 + (256 * habit.Seen / (_mean.Count + 32))) / 4;
            cues.SideOfSize = 2 * habit.Side * step.Tick;
        }
        else
        {
            habit = new Habit { Key = key };
        }

        // Equal fills of one burst are one witness.
        habit.Seen++;
        habit.Index = step.Index;
        float rate = OneIf(!step.InBurst | size != _last) * Within(1 / (habit.Seen + 1), 0.15f, 1);
        habit.Side += (rate * (step.Evidence - habit.Side)) + Trace;
        if (habit.Seen > _mostSeen)
        {
            _mostSeen = habit.Seen;
            _perCommonest = 1 / size;
        }

        return link;
    }

    /// <summary>What is known of one exact size: where it was last seen, how often, and on which side lately.</summary>
    private record struct Habit(int Key, int Index, float Seen, float Side);
}
