using System.Numerics.Tensors;

namespace MarketMicro.Training;

/// <summary>How the module's own weights are trained from some tapes.</summary>
internal sealed class Curriculum(IReadOnlyList<LabelledTape> tapes)
{
    private const double RollShare = 0.04;
    private const double BookShare = 0.1;

    /// <summary>A tape counts less if it is shorter than this, and if its venue has many.</summary>
    private const double FullLength = 15_000;
    private const double VenuePower = -0.3;

    /// <summary>The network is too sure on a new market. Scaling its log odds by this makes up for it.</summary>
    private const float Modesty = 0.82f;

    private static readonly Course Course = new(Steps: 12_000, Rate: 0.008f, Decay: 0.1f) { Handicap = (0.08, 0.4) };

    private readonly double[] _weights =
    [
        .. tapes.Select(tape => Math.Sqrt(Math.Min(1, tape.Lesson.Count / FullLength))
            * Math.Pow(tapes.Count(other => other.Venue == tape.Venue), VenuePower)),
    ];

    public float[] Train(Network network, int seed)
    {
        float[] weights = Course.Train(network, Draw, new RandomSource(seed), CancellationToken.None);
        Span<float> output = weights.AsSpan(network.Output.Offset);
        TensorPrimitives.Multiply(output, Modesty, output);
        return SignWeights.Rounded(weights);
    }

    private Lesson Draw(RandomSource random)
    {
        double kind = random.NextDouble();
        if (kind < RollShare)
        {
            return RollLessons.Draw(random);
        }

        Lesson source = kind < RollShare + BookShare ? BookMarket.Draw(random) : Pick(random).Lesson;
        return new Degradation(random).Of(source) with { MayBlur = true };
    }

    private LabelledTape Pick(RandomSource random)
    {
        double left = random.NextDouble() * _weights.Sum();
        return tapes[Array.FindIndex(_weights, weight => (left -= weight) <= 0) is >= 0 and int index ? index : 0];
    }
}
