using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace MarketMicro.Inventory;

/// <summary>A step of market time, with the member's buys and sells before it.</summary>
internal readonly record struct Tally(int Step, int Buys, int Sells)
{
    private static readonly ImmutableArray<double> SmallEntropyTerms =
        [0, .. Enumerable.Range(1, 1 << 13).Select(count => count * Math.Log(count))];

    public int Trades => Buys + Sells;

    public static Tally operator +(Tally one, Tally other) =>
        new(one.Step + other.Step, one.Buys + other.Buys, one.Sells + other.Sells);

    /// <summary>The stretch between two tallies, as if the flow began with it.</summary>
    public static Tally operator -(Tally end, Tally start) =>
        new(end.Step - start.Step, end.Buys - start.Buys, end.Sells - start.Sells);

    /// <summary>
    /// The steps at which a best partition can have a bound: both ends, and both sides of each trade. Between two
    /// trades the cost is concave in the bound's place, so it is least at one of them.
    /// </summary>
    public static ReadOnlySpan<Tally> Along(Flow flow)
    {
        var tallies = new Tally[(2 * flow.Count) + 2];
        int last = 0;
        for (int trade = 0; trade < flow.Count; trade++)
        {
            int step = flow.Steps[trade];
            int buy = flow.Side(trade) > 0 ? 1 : 0;
            Tally before = Advance(step);
            tallies[++last] = new Tally(step + 1, before.Buys + buy, before.Sells + 1 - buy);
        }

        Advance(flow.Length);
        return tallies.AsSpan(0, last + 1);

        Tally Advance(int step)
        {
            Tally moved = tallies[last] with { Step = step };
            last += step > tallies[last].Step ? 1 : 0;
            return tallies[last] = moved;
        }
    }

    /// <summary>
    /// Minus the greatest log-likelihood of the steps from here to <paramref name="end"/>, if at each of them the
    /// member buys, sells or stays out with fixed chances.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostTo(Tally end)
    {
        int steps = end.Step - Step;
        int buys = end.Buys - Buys;
        int sells = end.Sells - Sells;
        return EntropyTerm(steps) - EntropyTerm(steps - buys - sells) - (EntropyTerm(buys) + EntropyTerm(sells));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double EntropyTerm(int count) =>
        count < SmallEntropyTerms.Length ? SmallEntropyTerms[count] : count * Math.Log(count);
}
