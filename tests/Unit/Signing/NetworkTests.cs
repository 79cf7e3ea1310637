using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;
using static MarketMicro.Tests.Signing.SigningCases;

namespace MarketMicro.Tests.Signing;

public class NetworkTests
{
    [Fact]
    public void The_cues_fill_their_columns() => Assert.Equal(Cues.Count * sizeof(float), Unsafe.SizeOf<Cues>());

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_vectorised_network_agrees_with_the_plain_one(bool causal)
    {
        (Network network, Window window, _) = Prepare(causal, 101);
        float[] weights = SignWeights.Default.Of(network);

        float[] odds = [.. new Pass(network, window.Count, keepsLayers: false).Run(weights, window)];

        Assert.All(
            PlainNetwork.Odds(network, weights, window).Zip(odds), pair => Assert.Equal(pair.First, pair.Second, 1e-3));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_slopes_are_those_of_the_log_loss(bool causal)
    {
        (Network network, Window window, sbyte[] truth) = Prepare(causal, 30);
        var random = new RandomSource();
        float[] weights = network.RandomWeights(random);
        var slopes = new Slopes(network, weights, window.Count);
        slopes.Reset();
        slopes.Add(window, truth);

        foreach (Dense dense in network.InnerMaps.Append(network.Output))
        {
            int index = Enumerable.Range(0, 20).Select(_ => random.Next(dense.Offset, dense.End))
                .MaxBy(index => Math.Abs(slopes.Sums[index]));
            float above = weights[index] + 1e-5f;
            float below = weights[index] - 1e-5f;
            Assert.Equal((Loss(index, above) - Loss(index, below)) / (above - below), slopes.Sums[index], 1e-3);
        }

        double Loss(int index, float weight)
        {
            float[] changed = [.. weights];
            changed[index] = weight;
            return PlainNetwork.Odds(network, changed, window)
                .Select((odds, i) => Math.Log(1 + Math.Exp(-odds * truth[i] * window.Ticks[i]))).Sum();
        }
    }

    [Fact]
    public void Training_from_nothing_learns_the_Roll_model_and_repeats()
    {
        Series day = Simulate(4000);
        var lesson = Lesson.Of(day, day.Truth());
        float[] Train() => new Course(Steps: 60, Rate: 0.02f, Decay: 0)
            .Train(Network.Causal, _ => lesson.Slice(..2000), new RandomSource(), CancellationToken.None);

        float[] weights = Train();

        Exam exam = Exam.Of(new Inference(Network.Causal, weights), lesson, 2000, CancellationToken.None);
        Assert.InRange(exam.Accuracy - exam.TickAccuracy, 0.1, 1);
        Assert.Equal(weights, Train());
    }

    private static (Network, Window, sbyte[]) Prepare(bool causal, int count)
    {
        Series day = Simulate(200, model: new() { TickSize = 0.03, Persistence = 0.5, SplitFills = 0.3 });
        var description = new Description(causal, day.Count);
        description.Fill(Lesson.Of(day, []).Trades);
        return (causal ? Network.Causal : Network.Hindsight, new Window(description, 50, count), day.Truth()[50..]);
    }
}
