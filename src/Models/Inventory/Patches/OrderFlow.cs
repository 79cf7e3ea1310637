using MarketMicro.Numerics;

namespace MarketMicro.Inventory;

/// <summary>A member's flow on the <see cref="OrderClock"/>, where each of its orders or bursts is one step.</summary>
/// <param name="Flow">The net volume of each order. The market's steps inside a burst are left out.</param>
/// <param name="Firsts">The trade with which each order begins.</param>
/// <param name="Lasts">The trade with which each order ends.</param>
/// <param name="Trades">The number of the market's trades.</param>
internal sealed record OrderFlow(Flow Flow, int[] Firsts, int[] Lasts, int Trades)
{
    /// <param name="fills">The member's flow in the market's trades.</param>
    public static OrderFlow Of(Flow fills, OrderClock clock)
    {
        List<int> steps = [];
        List<double> volumes = [];
        List<int> firsts = [];
        List<int> lasts = [];
        int skipped = 0;
        foreach ((int trade, double volume) in fills.Steps.Zip(fills.Volumes))
        {
            if (steps.Count > 0 && (clock.Step(trade) == clock.Step(lasts[^1]) || clock.IsBurst(firsts[^1], trade)))
            {
                skipped += clock.Step(trade) - clock.Step(lasts[^1]);
                volumes[^1] = Decimals.Snap(volumes[^1] + volume);
                lasts[^1] = trade;
            }
            else
            {
                steps.Add(clock.Step(trade) - skipped);
                volumes.Add(volume);
                firsts.Add(trade);
                lasts.Add(trade);
            }
        }

        return new(new Flow([.. steps], [.. volumes], clock.Count - skipped), [.. firsts], [.. lasts], fills.Length);
    }

    /// <summary>The market's trades from the end of an order to the start of the next.</summary>
    public int WaitAfter(int order) => Firsts[order + 1] - Lasts[order];

    /// <summary>The trade at a bound, which lies at an end of the flow or next to one of the member's orders.</summary>
    public int TradeAt(int step)
    {
        int next = Flow.CountBefore(step);
        return step == 0 ? 0
            : step == Flow.Length ? Trades
            : next < Flow.Count && Flow.Steps[next] == step ? Firsts[next]
            : Lasts[next - 1] + 1;
    }

    /// <summary>The orders, from First up to End, that have a fill in some trades of the market.</summary>
    public (int First, int End) Within(int start, int end) => (Lasts.CountBelow(start), Firsts.CountBelow(end));
}
