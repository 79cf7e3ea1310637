using System.Numerics.Tensors;
using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>One run of training. The same seed gives the same weights on the same kind of processor.</summary>
/// <param name="Rate">The largest step. Steps grow at first, and shrink to nothing at the end.</param>
/// <param name="Decay">How hard the weights are pulled to 0, relative to the step.</param>
internal sealed record Course(int Steps, float Rate, float Decay)
{
    public const int TradesInStep = WindowLength * WindowsInStep;

    private const int WindowLength = 96;
    private const int WindowsInStep = 48;
    private const int WarmUpSteps = 60;

    /// <summary>The lessons at hand. One is replaced every other step, so each trade is drawn a few times.</summary>
    private const int PoolSize = 128;

    /// <summary>The chance that a lesson lacks a hint, and the standard deviation by which a habit is off.</summary>
    public (double Withheld, double Blur) Handicap { get; init; }

    /// <summary>The weights to start from. By default they are random.</summary>
    public float[]? Start { get; init; }

    /// <param name="draw">Gives a lesson of at most <see cref="Lesson.Longest"/> trades.</param>
    /// <returns>The mean of the weights over about the last tenth of the steps.</returns>
    public float[] Train(
        Network network, Func<RandomSource, Lesson> draw, RandomSource random, CancellationToken cancellation)
    {
        float[] weights = Start?.ToArray() ?? network.RandomWeights(random);
        float[] mean = new float[network.Size];
        var slopes = new Slopes(network, weights, WindowLength);
        var descent = new Descent(network);
        (Description Cues, sbyte[] Truth)[] pool =
            [.. Enumerable.Range(0, PoolSize).Select(_ => Prepare(new Description(network.IsCausal, Lesson.Longest)))];
        for (int step = 1; step <= Steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (step % 2 == 0)
            {
                pool[step / 2 % PoolSize] = Prepare(pool[step / 2 % PoolSize].Cues);
            }

            slopes.Reset();
            int trades = 0;
            for (int window = 0; window < WindowsInStep; window++)
            {
                (Description cues, sbyte[] truth) = pool[random.Next(PoolSize)];
                Range picked = Lesson.Around(random.Next(truth.Length), truth.Length, WindowLength);
                (int start, int count) = picked.GetOffsetAndLength(truth.Length);
                slopes.Add(new Window(cues, start, count), truth.AsSpan(start, count));
                trades += count;
            }

            descent.Orient(slopes.Sums, trades);
            float rate = Rate * Math.Min(Math.Min(1, (float)step / WarmUpSteps), 1.4f * (Steps - step + 1) / Steps);
            float share = Math.Min(1, Math.Max(1f / step, 10f / Steps));
            for (int i = 0; i < weights.Length; i++)
            {
                weights[i] -= rate * (slopes.Sums[i] + (Decay * weights[i]));
                mean[i] += share * (weights[i] - mean[i]);
            }
        }

        return mean;

        (Description, sbyte[]) Prepare(Description description)
        {
            Lesson lesson = draw(random);
            description.Fill(lesson.Trades);
            if (lesson.MayBlur)
            {
                Impair(description.Cues.SliceRows(0, lesson.Count), random);
            }

            return (description, lesson.Truth);
        }
    }

    /// <summary>A network that cannot tell which tape it is on has to learn what holds on all.</summary>
    private void Impair(Matrix cues, RandomSource random)
    {
        float[] factors = new float[cues.Columns];
        float[] shifts = new float[cues.Columns];
        for (int cue = 0; cue < Cues.Count; cue++)
        {
            float factor = cue >= Cues.FirstHint && random.NextDouble() < Handicap.Withheld ? 0 : 1;
            float shift = cue >= Cues.FirstHabit ? (float)(Handicap.Blur * random.NextNormal()) : 0;
            for (int column = cue; column < cues.Columns; column += Cues.Count)
            {
                factors[column] = factor;
                shifts[column] = shift;
            }
        }

        for (int row = 0; row < cues.Rows; row++)
        {
            TensorPrimitives.MultiplyAdd(cues[row], factors, shifts, cues[row]);
        }
    }
}
