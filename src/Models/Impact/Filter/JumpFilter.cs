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

    /// <summary>Silent runs through the warm-up: one settles the estimates, and one fits the band to them.</summary>
    private const int Rehearsals = 2;

    private readonly LeastSquares _today = new(Terms.Count, prior: 1);
    private readonly ParticleCloud _particles;
    private readonly JumpBand _band;

    // From the last trade that was not a transitory jump: its price, its whitened step, and the way gone since.
    private double _lastPrice;
    private Step _whitened;
    private Step _skipped;

    // The latest verdict, and its trade while it waits for the next to tell its kind.
    private Verdict _last;
    private Observation _suspect;

    private JumpFilter(List<Observation> warmUp, JumpSettings settings)
    {
        double[] moves =
        [
            .. warmUp.Where(trade => !trade.OpensDay && trade.Step.Change != 0)
                .Select(trade => Math.Abs(trade.Step.Change)).Order(),
        ];
        double typical = moves.Length > 0 ? moves[moves.Length * 2 / 3] : 1;
        var random = new RandomSource(settings.Seed);
        _particles = new ParticleCloud(settings.Particles, typical * typical, PriorTrades, random);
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
        var warmUp = new List<Observation>(TradeFeed.WarmUp);
        while (warmUp.Count < TradeFeed.WarmUp && rest.MoveNext())
        {
            warmUp.Add(rest.Current);
        }

        var filter = new JumpFilter(warmUp, settings);
        int first = Rehearsals * warmUp.Count;
        for (int index = 0; index < first + warmUp.Count || rest.MoveNext(); index++)
        {
            Observation trade = index < first + warmUp.Count ? warmUp[index % warmUp.Count] : rest.Current;
            if (filter._last.Jump is not null)
            {
                filter.Classify(trade);
                if (index > first)
                {
                    yield return filter._last;
                }
            }

            filter.Judge(trade);
            if (filter._last.Jump is null && index >= first)
            {
                yield return filter._last;
            }
        }

        if (filter._last.Jump is not null)
        {
            yield return filter._last;
        }
    }

    private void Judge(in Observation trade)
    {
        if (trade.OpensDay)
        {
            _today.Forget(PriorTrades);
            _particles.Forget(PriorTrades);
            Anchor(trade);
            Record(trade, forecast: null, surprise: 0, jump: null);
            return;
        }

        Step step = _skipped.Then(trade.Step);
        Step whitened = step.Whiten(_whitened, _particles.NoiseShare);
        bool hasFlow = whitened.Terms != Vector512<double>.Zero;

        // Coefficients that are still uncertain widen the band.
        double doubt = hasFlow ? 1 + _today.Leverage(whitened.Terms) : 1;
        double variance = _particles.Variance(step.Length);
        double surprise = Surprise(step);
        double halfWidth = _band.HalfWidth(variance * doubt, _particles.NoiseVariance);
        var forecast = new Forecast(_lastPrice, step.Change - surprise, halfWidth, _band.SmallMove, _band.Tail);
        _band.LearnMove(trade.Price - _last.Price);
        _band.LearnSurprise(trade.Step.Change, surprise / Math.Sqrt(variance * doubt));
        if (Math.Abs(surprise) > halfWidth && (trade.Price < forecast.Lower || trade.Price > forecast.Upper))
        {
            (_skipped, _suspect) = (step, trade);
            Record(trade, forecast, surprise, JumpKind.Pending);
            return;
        }

        if (hasFlow)
        {
            _today.Add(whitened.Terms, whitened.Change, _particles.Variance(1) / variance);
            _today.SolveIfStale();
        }

        _particles.Learn((surprise / Math.Sqrt(doubt)) - _particles.Noise, step.Length);
        (_lastPrice, _whitened, _skipped) = (trade.Price, whitened, default);
        Record(trade, forecast, surprise, jump: null);
    }

    /// <summary>A jump is permanent if the next price keeps more than half of it, or is within a tick of it.</summary>
    private void Classify(in Observation next)
    {
        if (next.OpensDay)
        {
            return;
        }

        if (Surprise(_skipped.Then(next.Step)) / _last.Surprise > 0.5
            || Math.Abs(next.Price - _last.Price) <= _band.SmallMove)
        {
            Anchor(_suspect);
            Record(_suspect, _last.Forecast, _last.Surprise, JumpKind.Permanent);
        }
        else
        {
            _last = _last with { Jump = JumpKind.Transitory };
        }
    }

    private void Anchor(in Observation trade)
    {
        _particles.Anchor();
        (_lastPrice, _whitened, _skipped) = (trade.Price, default, default);
    }

    private double Surprise(in Step step) => step.Change - Vector512.Dot(step.Terms, Coefficients) + _particles.Noise;

    private void Record(in Observation trade, in Forecast? forecast, double surprise, JumpKind? jump) => _last = new()
    {
        Price = trade.Price,
        Forecast = forecast,
        Surprise = surprise,
        Jump = jump,
        Premium = Vector512.Dot(trade.Transitory, Coefficients)
            + (jump == JumpKind.Pending ? surprise : _particles.Noise),
        Coefficients = Coefficients,
        ValueVariance = _particles.ValueVariance,
        NoiseVariance = _particles.NoiseVariance,
    };
}
