using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>Sharpens guessed signs with what a signer does not read: who the two parties are.</summary>
/// <remarks>
/// A signer starts each trade from even odds, so the mean of its probabilities over a member is pulled towards one
/// half. Here they are the prior of a hidden Markov model (<see cref="SignRuns"/>) that emits the parties
/// (<see cref="PartyModel"/>). It is fitted by EM on all of the symbol's trades, the future included.
/// </remarks>
internal static class Initiative
{
    private const int Rounds = 20;

    /// <summary>Each trade's probability of being a buy, or NaN if its sign is no guess. Null if none is.</summary>
    public static double[]? BuyProbabilities(Series trades, Func<int, Parties> partiesOfRow)
    {
        if (Guesses(trades) is not { } guesses)
        {
            return null;
        }

        ReadOnlySpan<sbyte> signs = trades.Signs;
        double[] buys = new double[trades.Count];
        var parties = new Parties[trades.Count];
        for (int trade = 0; trade < buys.Length; trade++)
        {
            buys[trade] = double.IsNaN(guesses[trade]) ? (signs[trade] + 1) / 2.0 : guesses[trade];
            parties[trade] = partiesOfRow(trades.Row(trade));
        }

        var chain = new SignRuns(buys, trades.Prices);
        var model = new PartyModel(parties, trades.Times, trades.Prices);
        for (int round = 0; round < Rounds; round++)
        {
            chain.Smooth(model, buys);
            model.Refit();
        }

        return [.. guesses.Zip(buys, (guess, buy) => double.IsNaN(guess) ? guess : buy)];
    }

    /// <summary>The signer's probabilities. A sign that contradicts its probability was set by hand.</summary>
    private static double[]? Guesses(Series trades)
    {
        if (trades.Tape.Origins() is not { } origins || trades.Tape.BuyProbabilities() is not { } stated)
        {
            return null;
        }

        ReadOnlySpan<sbyte> signs = trades.Signs;
        double[] guesses = new double[signs.Length];
        for (int trade = 0; trade < guesses.Length; trade++)
        {
            int row = trades.Row(trade);
            bool isGuess = origins[row] == SignOrigin.Prices && stated[row] is > 0 and < 1
                && signs[trade] != 0 && signs[trade] * (stated[row] - 0.5) >= 0;
            guesses[trade] = isGuess ? stated[row] : double.NaN;
        }

        return Array.Exists(guesses, double.IsFinite) ? guesses : null;
    }
}
