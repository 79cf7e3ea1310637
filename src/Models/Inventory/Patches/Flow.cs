using MarketMicro.Numerics;

namespace MarketMicro.Inventory;

/// <summary>A member's signed volume in market time. It is 0 almost everywhere, so only the rest is held.</summary>
/// <param name="Steps">Where the member traded, in rising order.</param>
/// <param name="Volumes">What it bought there, or minus what it sold. Even a zero has the sign of its side.</param>
/// <param name="Length">The number of steps, which are the market's trades.</param>
internal sealed record Flow(int[] Steps, double[] Volumes, int Length)
{
    public int Count => Steps.Length;

    public static Flow Of(Member member)
    {
        int count = member.Legs.Count(leg => !leg.IsCross);
        var flow = new Flow(new int[count], new double[count], member.Market.Count);
        int next = 0;
        foreach (Leg leg in member.Legs)
        {
            if (!leg.IsCross)
            {
                flow.Steps[next] = leg.Trade;
                flow.Volumes[next++] = leg.Side * member.Market.Size(leg.Trade);
            }
        }

        return flow;
    }

    /// <summary>+1 if the member's trade is a buy and -1 if it is a sell.</summary>
    public int Side(int trade) => double.IsNegative(Volumes[trade]) ? -1 : 1;

    /// <summary>The flow in local time, which has no step without a trade.</summary>
    public Flow InLocalTime() => new([.. Enumerable.Range(0, Count)], Volumes, Count);

    /// <summary>The number of the member's trades before a step.</summary>
    public int CountBefore(int step) => Steps.CountBelow(step);
}
