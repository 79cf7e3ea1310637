using MarketMicro.Inventory;
using MarketMicro.Tapes;

namespace MarketMicro.Surveillance;

/// <summary>What the members did on one symbol's day.</summary>
/// <param name="Patch">The net volume of the largest directed patch, or 0.</param>
/// <param name="Share">The largest share of the volume to which one member was a party.</param>
/// <param name="SelfTrading">The share with one member on both sides, and the member with most of it.</param>
/// <param name="EffectiveTrades">So many trades of one size would leave a share as uncertain.</param>
internal sealed record MemberProfile(Extreme Patch, Extreme Share, Extreme SelfTrading, double EffectiveTrades)
{
    /// <summary>Patches are sought among so many members, those with the most volume on one side.</summary>
    private const int Segmented = 5;

    private static readonly PatchSettings Settings = new();

    /// <summary>Null where no trade has both a size and a party.</summary>
    public static MemberProfile? Of(Series day, Floorsheet floorsheet, long origin, CancellationToken cancellation)
    {
        Member[] members = floorsheet.Members(day);
        if (members is not [{ Market: var market }, ..])
        {
            return null;
        }

        double volume = 0;
        double squares = 0;
        for (int trade = 0; trade < day.Count; trade++)
        {
            volume += Size(market, trade);
            squares += Size(market, trade) * Size(market, trade);
        }

        Volumes[] all = Array.ConvertAll(members, Volumes.Of);
        Volumes largest = all.MaxBy(one => one.Bought + one.Sold + one.Crossed)!;
        Volumes crosser = all.MaxBy(one => one.Crossed)!;
        InventoryPatch? patch = all
            .Where(one => one.Member.Legs.Length >= Settings.MinimumTrades)
            .OrderByDescending(one => Math.Max(one.Bought, one.Sold)).Take(Segmented)
            .SelectMany(one => PatchFinder.Split(one.Member, Settings, cancellation))
            .Where(one => one.IsDirected && double.IsFinite(one.NetVolume))
            .MaxBy(one => Math.Abs(one.NetVolume));
        Period whole = Between(0, day.Count - 1);
        return volume == 0 ? null : new MemberProfile(
            patch is null ? default : new(patch.NetVolume, Between(patch.FirstIndex, patch.LastIndex), patch.Trader),
            new Extreme((largest.Bought + largest.Sold + largest.Crossed) / volume, whole, largest.Member.Name),
            new Extreme(all.Sum(one => one.Crossed) / volume, whole, crosser.Member.Name),
            volume * volume / squares);

        Period Between(int first, int last) => new(market.WallClock(first) - origin, market.WallClock(last) - origin);
    }

    private static double Size(Market market, int trade) => market.Size(trade) is > 0 and var size ? size : 0;

    private sealed record Volumes(Member Member, double Bought, double Sold, double Crossed)
    {
        public static Volumes Of(Member member)
        {
            double bought = 0;
            double sold = 0;
            double crossed = 0;
            foreach (Leg leg in member.Legs)
            {
                double size = Size(member.Market, leg.Trade);
                bought += !leg.IsCross && leg.Side > 0 ? size : 0;
                sold += !leg.IsCross && leg.Side < 0 ? size : 0;
                crossed += leg.IsCross && leg.Side > 0 ? size : 0;
            }

            return new Volumes(member, bought, sold, crossed);
        }
    }
}
