using System.Runtime.InteropServices;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>A tape with one row a trade that names both parties, from which each member's legs are drawn.</summary>
internal sealed class Floorsheet
{
    private readonly Party _buyer;
    private readonly Party _seller;

    public Floorsheet(Tape trades)
    {
        LabelColumn buyers = trades.Labels(Field.Buyer)!;
        LabelColumn sellers = trades.Labels(Field.Seller)!;
        var members = LabelColumn.From(buyers.Labels.Concat(sellers.Labels));
        Names = members.Labels;
        _buyer = new Party(buyers, members.Values[..buyers.Labels.Count], trades.Find(LegPairing.BuyerAccount));
        _seller = new Party(sellers, members.Values[buyers.Labels.Count..], trades.Find(LegPairing.SellerAccount));
    }

    /// <summary>The members of all symbols.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>Whether the rows are single legs, with Trader and Side, rather than whole trades.</summary>
    public static bool HoldsLegs(Tape tape) => tape.Has(Field.Trader) && tape.Has(Field.Side);

    /// <summary>Stacks tapes of either shape as whole trades. A trade's two legs may be on different tapes.</summary>
    public static Tape Combine(IEnumerable<Tape> tapes, CancellationToken cancellation) => TapeEditing.Concat(
    [
        .. from shape in tapes.GroupBy(HoldsLegs)
           let stacked = TapeEditing.Concat([.. shape])
           select shape.Key ? LegPairing.Pair(stacked, cancellation) : stacked,
    ]);

    /// <summary>The members of one symbol, in ordinal order of their names. A blank party is nobody.</summary>
    /// <param name="names">The members wanted, in any case, or null for all.</param>
    /// <param name="top">How many to keep of those with the most legs.</param>
    public Member[] Members(Series symbol, IEnumerable<string>? names = null, int top = int.MaxValue)
    {
        var legs = new Dictionary<int, List<Leg>>();
        for (int trade = 0; trade < symbol.Count; trade++)
        {
            int row = symbol.Row(trade);
            int buyer = _buyer.Member(row);
            int seller = _seller.Member(row);
            Capacity buying = _buyer.Capacity(row);
            Capacity selling = _seller.Capacity(row);
            Add(buyer, new Leg(trade, 1, buying, buyer == seller ? selling : null));
            Add(seller, new Leg(trade, -1, selling, buyer == seller ? buying : null));
        }

        var market = new Market(symbol, row => new Parties(_buyer.Code(row), _seller.Code(row)));
        HashSet<string>? wanted = names?.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. legs.Select(member => (Name: Names[member.Key], Legs: member.Value))
                .Where(member => wanted?.Contains(member.Name) != false)
                .OrderByDescending(member => member.Legs.Count)
                .ThenBy(member => member.Name, StringComparer.Ordinal)
                .Take(top)
                .OrderBy(member => member.Name, StringComparer.Ordinal)
                .Select(member => new Member(market, member.Name, [.. member.Legs])),
        ];

        void Add(int member, Leg leg)
        {
            if (member != LabelColumn.Missing)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(legs, member, out _) ??= []).Add(leg);
            }
        }
    }

    /// <summary>The buyers or the sellers, whose columns each have codes of their own.</summary>
    private sealed class Party(LabelColumn column, int[] memberOfCode, Column? accounts)
    {
        private static readonly int Capacities = Enum.GetValues<Capacity>().Length;

        private readonly int[]? _accounts = (accounts as LabelColumn)?.Values;
        private readonly Capacity[] _capacities =
            [Inventory.Capacity.Unstated, .. (accounts as LabelColumn)?.Labels.Select(Enum.Parse<Capacity>) ?? []];

        public int Member(int row) =>
            column.Values[row] is >= 0 and int code ? memberOfCode[code] : LabelColumn.Missing;

        public Capacity Capacity(int row) => _capacities[_accounts is null ? 0 : _accounts[row] + 1];

        /// <summary>As in <see cref="Parties"/>.</summary>
        public int Code(int row) =>
            Member(row) is >= 0 and int member ? 1 + (member * Capacities) + (int)Capacity(row) : 0;
    }
}
