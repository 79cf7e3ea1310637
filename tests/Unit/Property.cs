using CsCheck;

namespace MarketMicro.Tests;

internal static class Property
{
    /// <summary>Checks a property on generated cases that are the same in every run.</summary>
    /// <remarks>CsCheck's own seed fixes only the first case.</remarks>
    public static void Check<T>(this Gen<T> generator, Action<T> assert, int cases = 200)
    {
        var random = new PCG(1, 20240102);
        for (int i = 0; i < cases; i++)
        {
            assert(generator.Generate(random, null, out _));
        }
    }
}
