using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>How likely a trade's parties are, given its sign and that of the trade before.</summary>
/// <remarks>
/// Each side either stays from the trade before or is new. Within one order it is the aggressor who stays, and between
/// orders at one price it is the resting side. So the chances of staying are learnt for each kind of link: by the gap,
/// by whether the price moved and by whether the sign changed. A new party then brings its habit: its odds of being the
/// aggressor. Before the first fit, and where there is little to learn from, the parties say nothing.
/// </remarks>
internal sealed class PartyModel
{
    /// <summary>Each kind of link and each party starts with so many trades that say nothing of signs.</summary>
    private const double PriorTrades = 10;

    // Who stays is a sum of these two.
    private const int BuyerStays = 1;
    private const int SellerStays = 2;
    private const int Patterns = 4;

    // The kind of link is a sum of these two.
    private const int SamePrice = 1;
    private const int AtOnce = 2;
    private const int Links = 4;

    private readonly Parties[] _newcomers;
    private readonly byte[] _cells;
    private readonly SignPair[] _chances = new SignPair[Links * Patterns];
    private readonly double[] _habits;

    // A sale is counted as its mirror image, so in these two the buyer stands for the aggressor.
    private readonly double[] _repeats = new double[Links * Patterns];
    private readonly double[] _reversals = new double[Links * Patterns];
    private readonly double[] _aggressive;
    private readonly double[] _passive;

    public PartyModel(Parties[] parties, ReadOnlySpan<long> times, ReadOnlySpan<double> prices)
    {
        // Trades a millisecond apart may as well be rivals who race for one resting order.
        long moment = Math.Min(Orders.MomentOf(times).Ticks, TimeSpan.TicksPerMillisecond - 1);
        _newcomers = new Parties[parties.Length];
        _cells = new byte[parties.Length];
        for (int trade = 0; trade < parties.Length; trade++)
        {
            (int buyer, int seller) = parties[trade];
            Parties before = trade > 0 ? parties[trade - 1] : default;
            bool buyerStays = buyer != 0 && buyer == before.Buyer;
            bool sellerStays = seller != 0 && seller == before.Seller;
            int link = trade == 0 ? 0
                : (times[trade] - times[trade - 1] <= moment ? AtOnce : 0)
                    + (prices[trade] == prices[trade - 1] ? SamePrice : 0);
            _cells[trade] = (byte)((link * Patterns) + (buyerStays ? BuyerStays : 0) + (sellerStays ? SellerStays : 0));
            _newcomers[trade] = buyer == seller ? default : new(buyerStays ? 0 : buyer, sellerStays ? 0 : seller);
        }

        int codes = parties.Max(trade => Math.Max(trade.Buyer, trade.Seller)) + 1;
        _aggressive = new double[codes];
        _passive = new double[codes];
        _habits = new double[codes];
        Array.Fill(_habits, 1);
        Array.Fill(_chances, new SignPair(1, 1, 1, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SignPair Likelihood(int trade) =>
        _chances[_cells[trade]] * SignPair.Later(_habits[_newcomers[trade].Seller], _habits[_newcomers[trade].Buyer]);

    /// <summary>Counts a trade towards the next fit, by the probabilities of its sign and of the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Observe(int trade, SignPair belief)
    {
        int cell = _cells[trade];
        _repeats[cell] += belief.BuyBuy;
        _repeats[Mirror(cell)] += belief.SellSell;
        _reversals[cell] += belief.SellBuy;
        _reversals[Mirror(cell)] += belief.BuySell;

        (int buyer, int seller) = _newcomers[trade];
        _aggressive[buyer] += belief.Buy;
        _passive[buyer] += belief.Sell;
        _aggressive[seller] += belief.Sell;
        _passive[seller] += belief.Buy;
    }

    /// <summary>Fits the model to what was observed, and starts counting anew.</summary>
    public void Refit()
    {
        for (int cell = 0; cell < _chances.Length; cell++)
        {
            int mirror = Mirror(cell);
            _chances[cell] = new SignPair(
                Chance(_repeats, mirror), Chance(_reversals, cell), Chance(_reversals, mirror), Chance(_repeats, cell));
        }

        double allAggressive = _aggressive.Skip(1).Sum() + PriorTrades;
        double allPassive = _passive.Skip(1).Sum() + PriorTrades;
        for (int party = 1; party < _habits.Length; party++)
        {
            // Crosses are not counted, since many markets forbid them. So a party can only meet the others.
            double aggressive = _aggressive[party] * (allAggressive - _aggressive[party]) / allAggressive;
            double passive = _passive[party] * (allPassive - _passive[party]) / allPassive;

            // A habit is relative to all newcomers, whose odds are part of the chances of staying.
            _habits[party] =
                ((aggressive * allPassive / allAggressive) + (PriorTrades / 2)) / (passive + (PriorTrades / 2));
        }

        Array.ForEach<double[]>([_repeats, _reversals, _aggressive, _passive], Array.Clear);
    }

    /// <summary>The same link with buyer and seller exchanged.</summary>
    private static int Mirror(int cell) =>
        (cell % Patterns) switch { BuyerStays => cell + 1, SellerStays => cell - 1, _ => cell };

    private static double OfLink(double[] counts, int cell) =>
        counts.Skip(cell - (cell % Patterns)).Take(Patterns).Sum();

    /// <summary>A pattern's share of its link, drawn towards the share that it has whatever the signs.</summary>
    private double Chance(double[] counts, int cell)
    {
        double seen = (_repeats[cell] + _reversals[cell] + _repeats[Mirror(cell)] + _reversals[Mirror(cell)]) / 2;
        double usual = (seen + 1) / (OfLink(_repeats, cell) + OfLink(_reversals, cell) + Patterns);
        return (counts[cell] + (PriorTrades * usual)) / (OfLink(counts, cell) + PriorTrades);
    }
}
