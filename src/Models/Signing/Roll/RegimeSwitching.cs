namespace MarketMicro.Signing;

/// <summary>
/// The method of van der Wel, Menkveld and Sarkar (section 3.1): the <see cref="RollChain"/> of the
/// <see cref="MergedTrades"/>, fitted by maximum likelihood. It needs four observations, and looks ahead unless causal.
/// </summary>
internal static class RegimeSwitching
{
    public static RollFit Measure(ReadOnlySpan<double> prices, ReadOnlySpan<long> times, CancellationToken cancellation)
    {
        var chain = new RollChain(MergedTrades.Of(prices, times).Returns);
        return RollLikelihood.Maximize(chain, cancellation).WithErrors(chain.Forward);
    }

    public static SignedTrades Sign(
        ReadOnlySpan<double> prices, ReadOnlySpan<long> times, SigningSettings settings, CancellationToken cancellation)
    {
        var merged = MergedTrades.Of(prices, times);
        double[] buyProbabilities = new double[merged.Count];
        double[] halfSpreads = new double[merged.Count];
        string status = settings.Causal
            ? InferCausally(merged.Returns, buyProbabilities, halfSpreads, cancellation)
            : Infer(merged.Returns, settings.Filtered, buyProbabilities, halfSpreads, cancellation);

        SignedTrades signed = TickSigner.Sign(prices) with { Status = status };
        for (int i = 0; i < prices.Length; i++)
        {
            int observation = merged.ObservationOf[i];
            if (halfSpreads[observation] > 0)
            {
                signed.Revise(i, prices[i], buyProbabilities[observation], halfSpreads[observation]);
            }
        }

        return signed;
    }

    private static string Infer(
        double[] returns, bool filtered, double[] buyProbabilities, double[] halfSpreads, CancellationToken token)
    {
        var chain = new RollChain(returns);
        RollFit fit = RollLikelihood.Maximize(chain, token);
        if (!fit.HasSpread)
        {
            return fit.Status;
        }

        Array.Fill(halfSpreads, fit.HalfSpread);
        if (filtered)
        {
            buyProbabilities[0] = 0.5;
            RollChain.Filter(1, returns, fit, buyProbabilities.AsSpan(1));
        }
        else
        {
            chain.Forward(fit.HalfSpread, fit.Variance);
            chain.Backward(buyProbabilities);
        }

        return Statuses.Ok;
    }

    private static string InferCausally(
        double[] returns, double[] buyProbabilities, double[] halfSpreads, CancellationToken cancellation)
    {
        string status = SigningStatuses.TooFewTrades;
        foreach ((int start, int end) in Refits.Stretches(halfSpreads.Length))
        {
            var past = new RollChain(returns.AsMemory(0, start - 1));
            RollFit fit = RollLikelihood.Maximize(past, cancellation);
            status = fit.HasSpread ? Statuses.Ok : fit.Status;
            if (fit.HasSpread)
            {
                past.Forward(fit.HalfSpread, fit.Variance);
                ReadOnlySpan<double> further = returns.AsSpan(start - 1, end - start);
                RollChain.Filter(past.LastOdds, further, fit, buyProbabilities.AsSpan(start));
                halfSpreads.AsSpan(start..end).Fill(fit.HalfSpread);
            }
        }

        return status;
    }
}
