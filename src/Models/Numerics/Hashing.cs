using System.Runtime.CompilerServices;

namespace MarketMicro.Numerics;

/// <summary>For small tables of recent values, in which a new key replaces whichever has its slot.</summary>
internal static class Hashing
{
    /// <summary>A key's place among <c>2^bits</c>, by Fibonacci hashing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Slot(int key, int bits) => (int)(((uint)key * 2654435761u) >> (32 - bits));

    /// <inheritdoc cref="Slot(int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Slot(ulong key, int bits) => (int)((key * 0x9E37_79B9_7F4A_7C15) >> (64 - bits));
}
