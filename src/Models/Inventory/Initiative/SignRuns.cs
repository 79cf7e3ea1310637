using System.Runtime.CompilerServices;

namespace MarketMicro.Inventory;

/// <summary>
/// A Markov chain of signs in which each trade is a buy with just the probability that the signer gave it. Neighbours
/// at one price tend to share a sign, so what is learnt of one trade reaches the rest of its run.
/// </summary>
internal sealed class SignRuns
{
    /// <summary>The odds ratio of two neighbours at one price. At even odds, seven pairs in eight agree.</summary>
    private const double Persistence = 49;

    /// <summary>No sign is taken as surer than this, so that no path has a weight of zero.</summary>
    private const double Doubt = 1e-6;

    private readonly (double AfterSell, double AfterBuy)[] _buys;

    public SignRuns(ReadOnlySpan<double> buys, ReadOnlySpan<double> prices)
    {
        _buys = new (double, double)[buys.Length];
        double before = 0.5;
        for (int trade = 0; trade < buys.Length; trade++)
        {
            double buy = Math.Clamp(buys[trade], Doubt, 1 - Doubt);
            double both = Both(before, buy, trade > 0 && prices[trade] == prices[trade - 1] ? Persistence : 1);
            _buys[trade] = ((buy - both) / (1 - before), both / before);
            before = buy;
        }
    }

    /// <summary>
    /// Filters forwards and smooths backwards. The model is shown what is then believed of each pair of neighbours.
    /// </summary>
    /// <param name="buys">Receives each trade's probability of being a buy, given all the parties.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Smooth(PartyModel model, double[] buys)
    {
        for (int trade = 0; trade < buys.Length; trade++)
        {
            SignPair pair = Filtered(model, buys, trade);
            buys[trade] = Math.Clamp(pair.Buy / (pair.Buy + pair.Sell), Doubt * Doubt, 1 - (Doubt * Doubt));
        }

        for (int trade = buys.Length - 1; trade >= 0; trade--)
        {
            SignPair pair = Filtered(model, buys, trade);
            pair *= SignPair.Later((1 - buys[trade]) / pair.Sell, buys[trade] / pair.Buy);
            model.Observe(trade, pair);
            if (trade > 0)
            {
                buys[trade - 1] = Math.Min(1, pair.BuySell + pair.BuyBuy);
            }
        }
    }

    /// <summary>The chance of two events that have these chances and this odds ratio (Plackett, 1965).</summary>
    private static double Both(double one, double other, double ratio)
    {
        double sum = 1 + ((one + other) * (ratio - 1));
        return 2 * ratio * one * other / (sum + Math.Sqrt((sum * sum) - (4 * ratio * (ratio - 1) * one * other)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SignPair Filtered(PartyModel model, double[] buys, int trade)
    {
        double before = trade > 0 ? buys[trade - 1] : 0.5;
        (double afterSell, double afterBuy) = _buys[trade];
        return SignPair.Earlier(1 - before, before)
            * new SignPair(1 - afterSell, afterSell, 1 - afterBuy, afterBuy)
            * model.Likelihood(trade);
    }
}
