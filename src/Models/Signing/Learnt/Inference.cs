using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>Gives blocks of trades their probabilities of being buys. Many threads may use it at once.</summary>
internal sealed class Inference(Network network, float[] weights)
{
    /// <summary>The most trades in a block.</summary>
    public const int Block = 8192;

    /// <summary>The trades on either side of a block from which its cues get to know the market.</summary>
    public const int Context = 256;

    // The network runs over a few hundred trades at a time, with some more on either side for its memories.
    private const int WindowLength = 512;
    private const int Margin = 32;

    private readonly ConcurrentBag<(Description Description, Pass Pass)> _idle = [];

    /// <summary>The trades after a block that it is signed with.</summary>
    public int ContextAfter => network.IsCausal ? 0 : Context;

    /// <param name="trades">A block with its context.</param>
    /// <param name="start">Where the block starts among them.</param>
    /// <param name="buyProbabilities">Receives one for each trade of the block.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sign(Stretch trades, int start, Span<double> buyProbabilities)
    {
        (Description description, Pass pass) = Borrow(trades.Count);
        description.Fill(trades, Math.Max(0, start - Margin));
        for (int done = 0; done < buyProbabilities.Length; done += WindowLength)
        {
            int first = start + done;
            int count = Math.Min(WindowLength, buyProbabilities.Length - done);
            int from = Math.Max(0, first - Margin);
            int to = Math.Min(trades.Count, first + count + (network.IsCausal ? 0 : Margin));
            ReadOnlySpan<float> odds = pass.Run(weights, new Window(description, from, to - from));
            for (int i = 0; i < count; i++)
            {
                float lean = (1 / (1 + MathF.Exp(-odds[first - from + i]))) - 0.5f;
                buyProbabilities[done + i] = 0.5 + (float.IsNaN(lean) ? 0 : description.Ticks[first + i] * lean);
            }
        }

        _idle.Add((description, pass));
    }

    /// <summary>Buffers are as small as the stretches so far allow, so that a short day costs little.</summary>
    private (Description, Pass) Borrow(int trades)
    {
        if (_idle.TryTake(out var buffers) && buffers.Description.Ticks.Length >= trades)
        {
            return buffers;
        }

        int longest = Math.Min(2 * trades, Block + (2 * Context));
        return (
            new Description(network.IsCausal, longest),
            new Pass(network, Math.Min(longest, WindowLength + (2 * Margin)), keepsLayers: false));
    }
}
