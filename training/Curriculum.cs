using System.Numerics.Tensors;

namespace MarketMicro.Training;

/// <summary>How the module's own weights are trained from some tapes.</summary>
internal sealed class Curriculum(IReadOnlyList<LabelledTape> tapes)
{
    /// <summary>A tape counts less if it is shorter than this, and if its venue has many.</summary>
    private const double FullLength = 15_000;
    private const double VenuePower = -0.3;

    private static readonly Plan Hindsight = new(
        new Course(Steps: 12_000, Rate: 0.007f, Decay: 0.12f) { Handicap = (0.07, 0.4) },
        RollShare: 0.04, BookShare: 0.08, Severity: 1, Modesty: 0.85f, Caution: 0);

    // With less to go on, the causal network learns less by heart, and loses more by every change.
    private static readonly Plan Causal = new(
        new Course(Steps: 28_000, Rate: 0.006f, Decay: 0.12f) { Handicap = (0.03, 0.3) },
        RollShare: 0.02, BookShare: 0.03, Severity: 0.65, Modesty: 0.85f, Caution: 0.18f);

    private readonly double[] _weights =
    [
        .. tapes.Select(tape => Math.Sqrt(Math.Min(1, tape.Lesson.Count / FullLength))
            * Math.Pow(tapes.Count(other => other.Venue == tape.Venue), VenuePower)),
    ];

    public float[] Train(Network network, int seed)
    {
        Plan plan = network.IsCausal ? Causal : Hindsight;
        float[] weights =
            plan.Course.Train(network, random => Draw(plan, random), new RandomSource(seed), CancellationToken.None);
        Span<float> output = weights.AsSpan(network.Output.Offset);
        TensorPrimitives.Multiply(output, plan.Modesty, output);
        output[^1] += plan.Caution;
        return SignWeights.Rounded(weights);
    }

    private Lesson Draw(Plan plan, RandomSource random)
    {
        double kind = random.NextDouble();
        if (kind < plan.RollShare)
        {
            return RollLessons.Draw(random);
        }

        Lesson source = kind < plan.RollShare + plan.BookShare ? BookMarket.Draw(random) : Pick(random).Lesson;
        return new Degradation(random, plan.Severity).Of(source, random.Next(source.Count)) with { MayBlur = true };
    }

    private LabelledTape Pick(RandomSource random)
    {
        double left = random.NextDouble() * _weights.Sum();
        return tapes[Array.FindIndex(_weights, weight => (left -= weight) <= 0) is >= 0 and int index ? index : 0];
    }

    /// <param name="Modesty">The network is too sure on a new market. Its log odds are scaled by this.</param>
    /// <param name="Caution">There it also leaves the tick rule too readily. This is added to the odds.</param>
    private sealed record Plan(
        Course Course, double RollShare, double BookShare, double Severity, float Modesty, float Caution);
}
