using System.Numerics.Tensors;
using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>
/// Trains a signer further on one user's market. A trial keeps the last fifth of each series' signs back. Only if it
/// does better on those than the old weights is the training done again, on all signs.
/// </summary>
internal sealed class Adaptation(IReadOnlyList<Lesson> series)
{
    /// <summary>With fewer signs, neither the training nor its test means anything.</summary>
    public const int FewestSigns = 500;

    private const double HeldOutShare = 0.2;
    private const double Severity = 0.5;

    // How often a trade is drawn, within bounds on the steps.
    private const int Rounds = 70;
    private const int FewestSteps = 120;
    private const int MostSteps = 2500;

    // The weights go only part of the way to the trained ones, which keeps what was learnt elsewhere: this share with
    // very many signs, and half of it with this many. They go the whole way where the trial plainly favours that.
    private const float Trust = 0.65f;
    private const float SignsForHalf = 1200;

    private readonly int[] _heldOut = [.. series.Select(FirstHeldOut)];

    /// <summary>The weights to use, and what to tell the user of them.</summary>
    public (SignWeights Weights, SignModel Report) Run(SignWeights start, int seed, CancellationToken cancellation)
    {
        Outcome[] outcomes = Work.Map(
            [Network.Hindsight, Network.Causal], network => Adapt(network, start.Of(network), seed, cancellation),
            cancellation);
        Outcome hindsight = outcomes[0];
        Outcome causal = outcomes[1];
        var report = new SignModel
        {
            Count = series.Sum(lesson => lesson.Truth.Count(sign => sign != 0)),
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

    private static int FirstHeldOut(Lesson lesson)
    {
        int first = lesson.Count;
        for (double left = Math.Ceiling(HeldOutShare * (lesson.Truth.Count(sign => sign != 0) - 1)); left > 0;)
        {
            left -= Math.Abs(lesson.Truth[--first]);
        }

        return first;
    }

    private static (float[] PartWay, float[] Whole) Train(
        Network network, float[] start, IReadOnlyList<Lesson> lessons, int seed, CancellationToken cancellation)
    {
        (Lesson Lesson, int Trade)[] known =
        [
            .. from lesson in lessons
               from trade in Enumerable.Range(0, lesson.Count)
               where lesson.Truth[trade] != 0
               select (lesson, trade),
        ];
        int steps = (int)Math.Clamp((long)Rounds * known.Length / Course.TradesInStep, FewestSteps, MostSteps);
        float[] whole = new Course(steps, Rate: 0.006f, Decay: 0) { Handicap = (0.1, 0.3), Start = start }
            .Train(network, Draw, new RandomSource(seed), cancellation);
        float[] partWay = new float[whole.Length];
        TensorPrimitives.Subtract(whole, start, partWay);
        TensorPrimitives.MultiplyAdd(partWay, Trust * known.Length / (known.Length + SignsForHalf), start, partWay);
        return (SignWeights.Rounded(partWay), SignWeights.Rounded(whole));

        Lesson Draw(RandomSource random)
        {
            (Lesson lesson, int trade) = known[random.Next(known.Length)];
            return new Degradation(random, Severity).Of(lesson, trade) with { MayBlur = true };
        }
    }

    private Outcome Adapt(Network network, float[] start, int seed, CancellationToken cancellation)
    {
        Lesson[] earlier = [.. series.Zip(_heldOut, (lesson, end) => lesson.Slice(..end))];
        Exam before = Examine(start);
        (float[] PartWay, float[] Whole) trial = Train(network, start, earlier, seed, cancellation);
        Exam partWay = Examine(trial.PartWay);
        Exam whole = Examine(trial.Whole);

        // The root of the count is two standard errors of the difference, if the two disagree on a quarter.
        bool goesWhole = whole.Right > partWay.Right + Math.Sqrt(whole.Count) && whole.Loss < partWay.Loss;
        Exam after = goesWhole ? whole : partWay;
        if (after.Right <= before.Right || after.Loss >= before.Loss)
        {
            return new Outcome(start, false, before, before);
        }

        (float[] PartWay, float[] Whole) final = Train(network, start, series, seed, cancellation);
        return new Outcome(goesWhole ? final.Whole : final.PartWay, true, before, after);

        Exam Examine(float[] weights)
        {
            var signer = new Inference(network, weights);
            return series.Zip(_heldOut, (lesson, first) => Exam.Of(signer, lesson, first, cancellation))
                .Aggregate((sum, exam) => sum + exam);
        }
    }

    private sealed record Outcome(float[] Weights, bool IsAdapted, Exam Before, Exam After);
}
