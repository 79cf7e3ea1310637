using System.Buffers;
using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>
/// Exact inference in a chain of hidden signs with any <see cref="Transition"/> at each step. Its state is whether a
/// trade is with the tick rule, so buys and sells are treated alike by construction.
/// </summary>
/// <remarks>An instance borrows the buffer of its passes, which therefore allocate nothing.</remarks>
/// <param name="ticks">The tick rule's signs.</param>
internal sealed class SignChain(sbyte[] ticks) : IDisposable
{
    private const double SmallestProduct = 1e-150;

    private readonly Link[] _links = ArrayPool<Link>.Shared.Rent(ticks.Length);

    public ReadOnlySpan<sbyte> Ticks => ticks;

    /// <summary>The probability that a trade is with the tick, as the latest pass left it.</summary>
    public double With(int trade) => _links[trade].With;

    public double BuyProbability(int trade) => 0.5 + (ticks[trade] * (With(trade) - 0.5));

    /// <summary>The probability of each way into a trade, as the latest pass left it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition WaysInto(int trade)
    {
        (double with, float pushed, float shifted) = _links[trade];
        return new(with * pushed, with * (1 - pushed), (1 - with) * (1 - shifted), (1 - with) * shifted);
    }

    /// <summary>The forward pass over the first trades. Returns the log of the total weight of all paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Filter<T>(T model, int count)
        where T : struct, ITransitions
    {
        Span<Link> links = _links.AsSpan(0, count);
        links[..Math.Min(count, 1)].Fill(new Link(0.5, 0.5f, 0.5f));

        // The weights are rescaled only when they run low, which keeps division out of the recurrence.
        double with = 0.5;
        double against = 0.5;
        double logScale = 0;
        for (int i = 1; i < links.Length; i++)
        {
            Transition step = model.Into(i);
            if (ticks[i] != ticks[i - 1])
            {
                (with, against) = (against, with);
            }

            double push = with * step.Push;
            double shift = with * step.Shift;
            with = push + (against * step.Bounce);
            against = shift + (against * step.Retreat);
            double total = with + against;
            links[i] = new Link(with / total, (float)(push / with), (float)(shift / against));
            if (total is < SmallestProduct or > 1 / SmallestProduct)
            {
                with /= total;
                against /= total;
                logScale += Math.Log(total);
            }
        }

        return logScale + Math.Log(with + against);
    }

    /// <summary>The backward pass that completes the latest forward one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Smooth(int count)
    {
        Span<Link> links = _links.AsSpan(0, count);
        double with = count > 0 ? links[^1].With : 0;
        for (int i = count - 1; i > 0; i--)
        {
            double before = links[i].Shifted + (with * ((double)links[i].Pushed - links[i].Shifted));
            with = 0.5 + (ticks[i] * ticks[i - 1] * (before - 0.5));
            links[i - 1].With = with;
        }
    }

    public void Dispose() => ArrayPool<Link>.Shared.Return(_links);

    /// <param name="Pushed">The probability of a push, given that the trade is with the tick.</param>
    /// <param name="Shifted">The probability of a shift, given that it is against.</param>
    private record struct Link(double With, float Pushed, float Shifted);
}
