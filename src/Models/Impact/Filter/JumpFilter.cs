using System.Runtime.Intrinsics;
using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>
/// The online filter of Jondeau, Lahaye and Rockinger (section 6.1.3) for one symbol. A price outside the band that
/// earlier trades predict is a jump, and the next trade tells its kind. Every other trade updates the coefficients, the
/// fundamental value and the variances. After the warm-up no verdict uses a trade beyond the next, and memory is fixed.
/// </summary>
internal sealed class JumpFilter
{
    /// <summary>The number of trades that one day's posterior is worth as the next day's prior.</summary>
    private const double PriorTrades = 50;

    private readonly LeastSquares _today = new(Terms.Count, prior: 1);
    private readonly ParticleCloud _particles;
    private readonly JumpBand _band;

    // From the last trade that was not a transitory jump: its price, its whitened step, and the way gone since.
    private double _lastPrice;
    private Step _whitened;
    private Step _skipped;

    private JumpFilter(Observation[] warmUp, JumpSettings settings)
    {
        double[] moves =
        [
            .. warmUp.Where(trade => !trade.OpensDay && trade.Step.Change != 0)
                .Select(trade => Math.Abs(trade.Step.Change)).Order(),
        ];
        double typical = moves.Length > 0 ? moves[moves.Length * 2 / 3] : 1;
        _particles = new ParticleCloud(settings.Particles, typical * typical, PriorTrades, new RandomSource(settings.Seed));
        _band = new JumpBand(settings);
        foreach ((Observation before, Observation trade) in warmUp.Zip(warmUp.Skip(1)))
        {
            _band.LearnMove(trade.OpensDay ? 0 : trade.Price - before.Price);
        }
    }

    private Vector512<double> Coefficients => Vector512.Create(_today.Coefficients());

    /// <summary>One verdict for each trade.</summary>
    public static IEnumerable<Verdict> Run(IEnumerable<Observation> trades, JumpSettings settings)
    {
        using IEnumerator<Observation> rest = trades.GetEnumerator();
        Observation[] warmUp = [.. Remaining(rest).Take(TradeFeed.WarmUp)];
        var filter = new JumpFilter(warmUp, settings);
        filter.Rehearse(warmUp);
        foreach (Verdict verdict in filter.Judge(warmUp.Concat(Remaining(rest))))
        {
            yield return verdict;
        }
    }

    private static IEnumerable<Observation> Remaining(IEnumerator<Observation> trades)
    {
        while (trades.MoveNext())
        {
            yield return trades.Current;
        }
    }

    /// <summary>Runs through the warm-up to settle the estimates, and again to fit the band to their surprises.</summary>
    private void Rehearse(Observation[] warmUp) => _ = Judge(warmUp.Concat(warmUp)).Count();

    private IEnumerable<Verdict> Judge(IEnumerable<Observation> trades)
    {
        Verdict held = default;
        foreach (Observation trade in trades)
        {
            if (held.Jump is not null)
            {
                yield return trade.OpensDay ? held : Classify(held, trade);
            }

            held = trade.OpensDay ? OpenDay(trade) : Test(trade, held.Trade.Price);
            if (held.Jump is null)
            {
                yield return held;
            }
        }

        if (held.Jump is not null)
        {
            yield return held;
        }
    }

    private Verdict OpenDay(in Observation trade)
    {
        _today.Forget(PriorTrades);
        _particles.Forget(PriorTrades);
        Anchor(trade);
        return Describe(trade, forecast: null, surprise: 0, jump: null);
    }

    private void Anchor(in Observation trade)
    {
        _particles.Anchor();
        (_lastPrice, _whitened, _skipped) = (trade.Price, default, default);
    }

    private Verdict Test(in Observation trade, double previousPrice)
    {
        Step step = _skipped.Then(trade.Step);
        Step whitened = step.Whiten(_whitened, _particles.NoiseShare);
        Span<double> terms = stackalloc double[Terms.Count];
        whitened.Terms.CopyTo(terms);

        // Coefficients that are still uncertain widen the band.
        double doubt = 1 + _today.Leverage(terms);
        double variance = _particles.Variance(step.Length);
        double surprise = Surprise(step);
        double halfWidth = _band.HalfWidth(variance * doubt, _particles.NoiseVariance);
        var forecast = new Forecast(_lastPrice, step.Change - surprise, halfWidth, _band.SmallMove, _band.Tail);
        _band.LearnMove(trade.Price - previousPrice);
        _band.LearnSurprise(trade.Step.Change, surprise / Math.Sqrt(variance * doubt));
        if (Math.Abs(surprise) > halfWidth && (trade.Price < forecast.Lower || trade.Price > forecast.Upper))
        {
            _skipped = step;
            return Describe(trade, forecast, surprise, JumpKind.Pending);
        }

        _today.Add(whitened.Terms, whitened.Change, _particles.Variance(1) / variance);
        _today.SolveIfStale();
        _particles.Learn((surprise / Math.Sqrt(doubt)) - _particles.Noise, step.Length);
        (_lastPrice, _whitened, _skipped) = (trade.Price, whitened, default);
        return Describe(trade, forecast, surprise, jump: null);
    }

    /// <summary>A jump is permanent if the next price keeps more than half of it, or is within a tick of it.</summary>
    private Verdict Classify(in Verdict jump, in Observation next)
    {
        if (Surprise(_skipped.Then(next.Step)) / jump.Surprise <= 0.5
            && Math.Abs(next.Price - jump.Trade.Price) > _band.SmallMove)
        {
            return jump with { Jump = JumpKind.Transitory };
        }

        Anchor(jump.Trade);
        return Describe(jump.Trade, jump.Forecast, jump.Surprise, JumpKind.Permanent);
    }

    private double Surprise(in Step step) => step.Change - Vector512.Dot(step.Terms, Coefficients) + _particles.Noise;

    private Verdict Describe(in Observation trade, in Forecast? forecast, double surprise, JumpKind? jump) => new()
    {
        Trade = trade,
        Forecast = forecast,
        Surprise = surprise,
        Jump = jump,
        Premium = Vector512.Dot(trade.Transitory, Coefficients) + (jump == JumpKind.Pending ? surprise : _particles.Noise),
        Coefficients = Coefficients,
        ValueVariance = _particles.ValueVariance,
        NoiseVariance = _particles.NoiseVariance,
    };
}
