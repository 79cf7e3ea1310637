using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>
/// Signs by the <see cref="FlowModel"/>, or by the <see cref="PersistentRoll"/> model where that explains the trades
/// better. It takes any number of trades, and looks ahead unless causal.
/// </summary>
/// <remarks>
/// A long day is signed in pieces, each with its own fit. That bounds the memory, uses all cores, and follows a market
/// that changes in the course of the day.
/// </remarks>
internal static class FlowSigner
{
    private const int LongestPiece = 1 << 15;

    // A piece sees this many trades on either side, so that its first and last signs have their context.
    private const int Margin = 256;

    public static SignedTrades Sign(Series day, bool causal, CancellationToken cancellation)
    {
        int count = day.Count;
        var signed = new SignedTrades(new sbyte[count], new double[count], new double[count], new double[count]);
        (int Start, int End)[] pieces = causal ? [.. CausalPieces(count)] : [.. EvenPieces(count)];
        Work.For(pieces.Length, piece => SignPiece(day, pieces[piece], causal, signed), cancellation);
        return signed;
    }

    private static IEnumerable<(int Start, int End)> EvenPieces(int count)
    {
        long pieces = ((long)count + LongestPiece - 1) / LongestPiece;
        for (long piece = 0; piece < pieces; piece++)
        {
            yield return ((int)(count * piece / pieces), (int)(count * (piece + 1) / pieces));
        }
    }

    /// <summary>The first trades have nothing to learn from, and are signed by the prior.</summary>
    private static IEnumerable<(int Start, int End)> CausalPieces(int count) =>
        Refits.Stretches(count, LongestPiece).Prepend((0, Math.Min(count, Refits.First)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SignPiece(Series day, (int Start, int End) piece, bool causal, SignedTrades signed)
    {
        int before = Math.Min(piece.Start, causal ? LongestPiece : Margin);
        int after = Math.Min(day.Count - piece.End, causal ? 0 : Margin);
        int offset = piece.Start - before;
        var trades = Trades.Of(day.Slice(offset, piece.End + after - offset));
        using var chain = new SignChain(TickRule.Signs(trades.Prices));
        double? rollSpread = Filter(trades, causal ? before : trades.Count, chain);
        if (!causal)
        {
            chain.Smooth(trades.Count);
        }

        // With hindsight, the first bounces give the spread of the trades before them too.
        var spread = default(BounceSpread);
        for (int i = 0; !causal && i < trades.Count && !spread.IsSettled; i++)
        {
            spread.Add(trades.Prices, i, chain);
        }

        for (int i = 0; i < piece.End - offset; i++)
        {
            spread.Add(trades.Prices, i, chain);
            if (i >= before)
            {
                signed.Signs[offset + i] = chain.Ticks[i];
                signed.Revise(offset + i, trades.Prices[i], chain.BuyProbability(i), rollSpread ?? spread.Share);
            }
        }
    }

    /// <summary>
    /// Learns from the first trades and filters all with the better model. If that is Roll's, returns its log
    /// half-spread.
    /// </summary>
    private static double? Filter(Trades trades, int known, SignChain chain)
    {
        if (RollTrial.Winner(trades.First(known), chain) is { } roll)
        {
            chain.Filter(roll.Over(trades), trades.Count);
            return roll.HalfSpread;
        }

        using var flow = FlowModel.Learn(trades, known, chain);
        chain.Filter(new SizeHabits(flow, known, chain), trades.Count);
        return null;
    }
}
