namespace MarketMicro.Inventory;

/// <summary>A trader or broker in one symbol, with its legs in time order.</summary>
internal sealed record Member(Market Market, string Name, Leg[] Legs)
{
    /// <summary>The legs of each day on which the member traded.</summary>
    public IEnumerable<(MarketDay Day, ArraySegment<Leg> Legs)> Days()
    {
        for (int start = 0, end = 0; start < Legs.Length; start = end)
        {
            MarketDay day = Market.DayOf(Legs[start].Trade);
            while (end < Legs.Length && Legs[end].Trade < day.End)
            {
                end++;
            }

            yield return (day, new ArraySegment<Leg>(Legs, start, end - start));
        }
    }
}
