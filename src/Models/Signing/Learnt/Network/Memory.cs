using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MarketMicro.Signing;

/// <summary>
/// Running memories along one <see cref="Chain"/>. A trade recalls the state of the trade that it is linked to, and
/// leaves <c>recalled + gate (candidate - recalled)</c> behind. Gate and candidate come from the trade alone.
/// </summary>
/// <remarks>
/// A trade's values are relative to its tick sign. Half of the memories stand for a side, so they change sign between
/// trades whose tick signs differ. That makes the network treat buys and sells exactly alike.
/// </remarks>
internal static class Memory
{
    /// <summary>The memories on one chain. Their controls are as many gates, and then as many candidates.</summary>
    public const int Width = 2 * Half;

    private const int Half = 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(Window window, Chain chain, Matrix controls, Matrix states, Matrix recalled)
    {
        ReadOnlySpan<int> links = window.Links(chain);
        ReadOnlySpan<sbyte> ticks = window.Ticks;
        ref float allControls = ref MemoryMarshal.GetReference(controls.Span);
        ref float allStates = ref MemoryMarshal.GetReference(states.Span);
        ref float allRecalled = ref MemoryMarshal.GetReference(recalled.Span);
        int step = chain.LooksAhead() ? -1 : 1;
        for (int i = step > 0 ? 0 : links.Length - 1; (uint)i < (uint)links.Length; i += step)
        {
            Vector256<float> sided = default;
            Vector256<float> plain = default;
            if (i + links[i] is int link && link != i && (uint)link < (uint)links.Length)
            {
                sided = At(ref allStates, link * states.Stride) * (ticks[i] * ticks[link]);
                plain = At(ref allStates, (link * states.Stride) + Half);
            }

            ref float control = ref Unsafe.Add(ref allControls, i * controls.Stride);
            At(ref allRecalled, i * recalled.Stride) = sided;
            At(ref allRecalled, (i * recalled.Stride) + Half) = plain;
            At(ref allStates, i * states.Stride) =
                sided + (Gate(At(ref control, 0)) * (At(ref control, Width) - sided));
            At(ref allStates, (i * states.Stride) + Half) =
                plain + (Gate(At(ref control, Half)) * (At(ref control, Width + Half) - plain));
        }
    }

    /// <summary>Turns the controls into the loss's slopes by them, given its slopes by what was recalled.</summary>
    /// <param name="byStates">Room for the slopes by the states, all 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(
        Window window, Chain chain, Matrix controls, Matrix recalled, Matrix byRecalled, Matrix byStates)
    {
        ReadOnlySpan<int> links = window.Links(chain);
        ReadOnlySpan<sbyte> ticks = window.Ticks;
        ref float allControls = ref MemoryMarshal.GetReference(controls.Span);
        ref float allRecalled = ref MemoryMarshal.GetReference(recalled.Span);
        ref float allByRecalled = ref MemoryMarshal.GetReference(byRecalled.Span);
        ref float allByStates = ref MemoryMarshal.GetReference(byStates.Span);
        int step = chain.LooksAhead() ? 1 : -1;
        for (int i = step > 0 ? 0 : links.Length - 1; (uint)i < (uint)links.Length; i += step)
        {
            int link = i + links[i];
            for (int half = 0; half < Width; half += Half)
            {
                ref Vector256<float> control = ref At(ref allControls, (i * controls.Stride) + half);
                ref Vector256<float> candidate = ref At(ref allControls, (i * controls.Stride) + Width + half);
                Vector256<float> byState = At(ref allByStates, (i * byStates.Stride) + half);
                Vector256<float> damping = Vector256<float>.One / (Vector256<float>.One + Vector256.Abs(control));
                Vector256<float> byCandidate = byState * Gate(control);
                control = byState * (candidate - At(ref allRecalled, (i * recalled.Stride) + half))
                    * (damping * damping * 0.5f);
                candidate = byCandidate;
                if (link != i && (uint)link < (uint)links.Length)
                {
                    At(ref allByStates, (link * byStates.Stride) + half) +=
                        (At(ref allByRecalled, (i * byRecalled.Stride) + half) + byState - byCandidate)
                        * (half == 0 ? ticks[i] * ticks[link] : 1);
                }
            }
        }
    }

    private static bool LooksAhead(this Chain chain) => chain is Chain.Later or Chain.LaterAtPrice;

    /// <summary>From 0 to 1, like the logistic function but with no exponential.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Gate(Vector256<float> control) =>
        Vector256.Create(0.5f) + (control * 0.5f / (Vector256<float>.One + Vector256.Abs(control)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector256<float> At(ref float first, int offset) =>
        ref Unsafe.As<float, Vector256<float>>(ref Unsafe.Add(ref first, offset));
}
