using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>A plain mean at first, and a fading one once it has seen as many values as it remembers.</summary>
/// <param name="count">The number of imagined values that it starts from.</param>
internal struct Recent(float mean = 0, float count = 0)
{
    public float Mean = mean;
    public float Count = count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(float value, float memory)
    {
        Count++;
        Mean += (value + Scales.Trace - Mean) * (Count < memory ? 1 / Count : 1 / memory);
    }
}
