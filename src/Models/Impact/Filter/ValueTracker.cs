using System.Runtime.Intrinsics;
using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>
/// What a jump filter knows of one symbol: the coefficients, the fundamental value and the variances. It predicts a
/// price, and the filter then has it learn from that price, skip it, or start afresh from it.
/// </summary>
internal sealed class ValueTracker
{
    /// <summary>The number of trades that one day's posterior is worth as the next day's prior.</summary>
    private const double PriorTrades = 50;

    private readonly LeastSquares _today = new(Terms.Count, prior: 1);
    private readonly ParticleCloud _particles;

    // From the last trade that was not skipped: its whitened step, and the way gone since.
    private Step _whitened;
    private Step _skipped;

    public ValueTracker(List<Observation> warmUp, JumpSettings settings)
    {
        double[] moves =
        [
            .. warmUp.Where(trade => !trade.OpensDay && trade.Step.Change != 0)
                .Select(trade => Math.Abs(trade.Step.Change)).Order(),
        ];
        double typical = moves.Length > 0 ? moves[moves.Length * 2 / 3] : 1;
        var random = new RandomSource(settings.Seed);
        _particles = new ParticleCloud(settings.Particles, typical * typical, PriorTrades, random);
    }

    /// <summary>Of the last trade that was not skipped.</summary>
    public double LastPrice { get; private set; }

    public double NoiseVariance => _particles.NoiseVariance;

    private Vector512<double> Coefficients => Vector512.Create(_today.Coefficients());

    public void OpenDay(double price)
    {
        _today.Forget(PriorTrades);
        _particles.Forget(PriorTrades);
        Anchor(price);
    }

    /// <summary>Takes the value from this price alone, as after a permanent jump.</summary>
    public void Anchor(double price)
    {
        _particles.Anchor();
        MoveTo(price, whitened: default);
    }

    /// <param name="way">From the last price that was learnt, skipped or anchored.</param>
    public Prediction Predict(in Step way)
    {
        Step step = _skipped.Then(way);
        Step whitened = step.Whiten(_whitened, _particles.NoiseShare);
        double doubt = HasFlow(whitened) ? 1 + _today.Leverage(whitened.Terms) : 1;
        double surprise = step.Change - Vector512.Dot(step.Terms, Coefficients) + _particles.Noise;
        return new Prediction(step, whitened, surprise, _particles.Variance(step.Length), doubt);
    }

    public void Skip(in Prediction prediction) => _skipped = prediction.Step;

    public void Learn(in Prediction prediction, double price)
    {
        Step whitened = prediction.Whitened;
        if (HasFlow(whitened))
        {
            _today.Add(whitened.Terms, whitened.Change, _particles.Variance(1) / prediction.Variance);
            _today.SolveIfStale();
        }

        _particles.Learn(
            (prediction.Surprise / Math.Sqrt(prediction.Doubt)) - _particles.Noise, prediction.Step.Length);
        MoveTo(price, whitened);
    }

    /// <summary>The estimates as they stand, for a trade that was learnt or anchored, or else is Pending.</summary>
    public Verdict Describe(in Observation trade, in Forecast? forecast, double surprise, JumpKind? jump) => new()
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

    private static bool HasFlow(in Step step) => step.Terms != Vector512<double>.Zero;

    private void MoveTo(double price, in Step whitened)
    {
        LastPrice = price;
        _whitened = whitened;
        _skipped = default;
    }
}
