using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>
/// Trains a signer further on one user's market. The last fifth of each series' signs is kept back, and decides whether
/// the new weights replace the old.
/// </summary>
internal sealed class Adaptation
{
    /// <summary>With fewer signs, neither the training nor its test means anything.</summary>
    public const int FewestSigns = 500;

    private const double HeldOutShare = 0.2;
    private const int Rounds = 16;
    private const int FewestSteps = 100;
    private const int MostSteps = 2000;

    private readonly (Lesson Lesson, int HeldOut)[] _series;

    /// <summary>The trades to train on whose sign is known.</summary>
    private readonly (int Series, int Trade)[] _known;

    public Adaptation(IEnumerable<Lesson> series)
    {
        _series = [.. series.Select(lesson => (lesson, FirstHeldOut(lesson)))];
        _known =
        [
            .. from index in Enumerable.Range(0, _series.Length)
               from trade in Enumerable.Range(0, _series[index].HeldOut)
               where _series[index].Lesson.Truth[trade] != 0
               select (index, trade),
        ];
    }

    public static Func<int, Course>? Tune { get; set; }

    /// <summary>The weights to use, and what to tell the user of them.</summary>
    public (SignWeights Weights, SignModel Report) Run(SignWeights start, int seed, CancellationToken cancellation)
    {
        Outcome[] outcomes = Work.Map(
            [Network.Hindsight, Network.Causal], network => Adapt(network, start.Of(network), seed, cancellation),
            cancellation);
        (Outcome hindsight, Outcome causal) = (outcomes[0], outcomes[1]);
        var report = new SignModel
        {
            Count = _known.Length,
            TestCount = hindsight.Before.Count,
            Adapted = hindsight.IsAdapted,
            Accuracy = hindsight.After.Accuracy,
            DefaultAccuracy = hindsight.Before.Accuracy,
            TickAccuracy = hindsight.Before.TickAccuracy,
            CausalAdapted = causal.IsAdapted,
            CausalAccuracy = causal.After.Accuracy,
            DefaultCausalAccuracy = causal.Before.Accuracy,
            Status = hindsight.After.Accuracy < hindsight.Before.TickAccuracy ? "No better than the tick rule"
                : hindsight.IsAdapted ? Statuses.Ok
                : "No gain, so the weights were kept",
        };
        return (new SignWeights(hindsight.Weights, causal.Weights), report);
    }

    internal Outcome Adapt(Network network, float[] start, int seed, CancellationToken cancellation)
    {
        int steps = (int)Math.Clamp((long)Rounds * _known.Length / Course.TradesInStep, FewestSteps, MostSteps);
        var course = (Tune?.Invoke(_known.Length) ?? new Course(steps, Rate: 0.002f, Decay: 2)) with { Anchor = start };
        float[] weights = SignWeights.Rounded(course.Train(network, Draw, new RandomSource(seed), cancellation));
        Exam before = Examine(network, start, cancellation);
        Exam after = Examine(network, weights, cancellation);
        return Tune is not null || after.Right > before.Right && after.Loss < before.Loss
            ? new Outcome(weights, true, before, after)
            : new Outcome(start, false, before, before);
    }

    private static int FirstHeldOut(Lesson lesson)
    {
        int first = lesson.Count;
        for (double left = Math.Ceiling(HeldOutShare * lesson.Truth.Count(sign => sign != 0)); left > 0;)
        {
            left -= Math.Abs(lesson.Truth[--first]);
        }

        return first;
    }

    /// <summary>The trades around one whose sign is known.</summary>
    private Lesson Draw(RandomSource random)
    {
        (int series, int trade) = _known[random.Next(_known.Length)];
        (Lesson lesson, int heldOut) = _series[series];
        return lesson.Slice(Lesson.Around(trade, heldOut, Lesson.Longest)) with { MayBlur = true };
    }

    private Exam Examine(Network network, float[] weights, CancellationToken cancellation)
    {
        var signer = new Inference(network, weights);
        return _series.Aggregate(default(Exam), (sum, one) => sum + Exam.Of(signer, one.Lesson, one.HeldOut, cancellation));
    }

    internal sealed record Outcome(float[] Weights, bool IsAdapted, Exam Before, Exam After);
}
