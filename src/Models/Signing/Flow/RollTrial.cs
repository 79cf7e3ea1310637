using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>
/// Decides whether trades follow the <see cref="PersistentRoll"/> model. It and the <see cref="FlowModel"/> both give
/// the probability of the directions of the moves, given their sizes, so their likelihoods can be compared. Roll
/// must also account for the prices that repeat, which flow takes as given.
/// </summary>
internal static class RollTrial
{
    // Three parameters are known well enough after this many trades.
    private const int MostTrades = 1024;

    // A Gaussian walk with a bounce has thin tails and seldom stands still. Beyond these it is not worth a fit.
    private const double LargestKurtosis = 8;
    private const double MostRepeats = 0.5;

    private const double MostMovesInStamp = 0.02;

    // Real tapes repeat prices. The log prior odds are this much against Roll if any does, and for Roll if none does.
    private const double Handicap = 3;

    /// <summary>Whether a day is long enough to tell, has no sweeps, and follows the Roll model.</summary>
    public static bool IsWon(Series day)
    {
        const int FewestTrades = 30;
        if (day.Count < FewestTrades)
        {
            return false;
        }

        var trades = Trades.Of(day.Slice(0, Math.Min(day.Count, MostTrades)));
        using var chain = new SignChain(TickRule.Signs(trades.Prices));
        return (trades.Times.IsEmpty || StampsTellOrders(trades)) && Winner(trades, chain) is not null;
    }

    /// <summary>The fitted Roll model, or null if persistent flow explains the trades better.</summary>
    public static PersistentRoll? Winner(Trades past, SignChain chain)
    {
        Trades trades = past.First(Math.Min(past.Count, MostTrades));
        if (trades.Count < RollFit.FewestObservations)
        {
            return null;
        }

        double[] moves = PersistentRoll.Moves(trades.Prices, StampsTellOrders(trades) ? trades.Times : []);
        var shape = Shape.Of(moves);
        if (!(shape.RepeatShare < MostRepeats && shape.Kurtosis < LargestKurtosis))
        {
            return null;
        }

        var roll = PersistentRoll.Learn(moves, shape.LargeMove, chain);
        double asRoll = chain.Filter(roll, trades.Count) - shape.Surprise(roll.RepeatChance(shape.Tick));
        using var flow = FlowModel.Learn(trades, trades.Count, chain);
        double asFlow = chain.Filter(flow, trades.Count);
        double handicap = shape.Moved == trades.Count - 1 ? -Handicap : Handicap;
        return roll.HalfSpread > 0 && asRoll - asFlow > handicap ? roll : null;
    }

    /// <summary>An order of the Roll model has one price. Where stamps often hold two, they are not orders.</summary>
    private static bool StampsTellOrders(Trades trades)
    {
        int shared = 0;
        int moved = 0;
        for (int i = 1; i < trades.Count; i++)
        {
            if (trades.Gap(i) == 0)
            {
                shared++;
                moved += trades.Move(i) > 0 ? 1 : 0;
            }
        }

        return moved <= MostMovesInStamp * shared;
    }

    /// <summary>The distribution of the moves of new orders.</summary>
    /// <param name="Tick">The smallest move.</param>
    private record struct Shape(int Orders, int Moved, double Tick, double Squares, double Fourths)
    {
        public readonly double RepeatShare => (double)(Orders - Moved) / Orders;

        public readonly double Kurtosis => Fourths * Orders / (Squares * Squares);

        public readonly double LargeMove => Math.Sqrt(Fourths / Squares);

        public static Shape Of(double[] moves)
        {
            var shape = new Shape { Tick = double.MaxValue };
            foreach (double move in moves)
            {
                shape.Orders += double.IsNaN(move) ? 0 : 1;
                if (move > 0)
                {
                    shape.Moved++;
                    shape.Tick = Math.Min(shape.Tick, move);
                    shape.Squares += move * move;
                    shape.Fourths += move * move * move * move;
                }
            }

            return shape;
        }

        /// <summary>The log-likelihood that a model loses by expecting fewer repeats than there are.</summary>
        public readonly double Surprise(double repeatChance) => RepeatShare > repeatChance
            ? ((Orders - Moved) * Math.Log(RepeatShare / repeatChance))
                + (Moved * Math.Log((1 - RepeatShare) / (1 - repeatChance)))
            : 0;
    }
}
