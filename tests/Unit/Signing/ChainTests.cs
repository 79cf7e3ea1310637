using CsCheck;
using MarketMicro.Signing;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace MarketMicro.Tests.Signing;

/// <summary>The fast recursions against their definitions.</summary>
public class ChainTests
{
    private static readonly Gen<(double[] Returns, double HalfSpread, double Variance)> RollCases =
        Gen.Select(Gen.Double[-3, 3].Array[1, 8], Gen.Double[0.05, 1.5], Gen.Double[0.2, 2]);

    private static readonly Gen<double> Weights = Gen.Double[0.001, 2];

    [Fact]
    public void Roll_chain_equals_the_sum_over_all_sign_paths() => RollCases.Check(roll =>
    {
        (double logLikelihood, double[] expected) = SumPaths(roll.Returns, roll.HalfSpread, roll.Variance);
        var chain = new RollChain(roll.Returns);
        double[] smoothed = new double[expected.Length];

        Assert.Equal(logLikelihood, chain.Forward(roll.HalfSpread, roll.Variance), 1e-10);
        chain.Backward(smoothed);
        Close.Each(expected, smoothed, 1e-12);
    });

    [Fact]
    public void Roll_filter_equals_the_sum_over_the_paths_so_far() => RollCases.Check(roll =>
    {
        double[] filtered = new double[roll.Returns.Length];
        RollChain.Filter(1, roll.Returns, new RollFit(0, roll.HalfSpread, roll.Variance), filtered);

        Close.Each(
            filtered.Select((_, i) => SumPaths(roll.Returns[..(i + 1)], roll.HalfSpread, roll.Variance).Buys[^1]),
            filtered,
            1e-12);
    });

    [Fact]
    public void Sign_chain_equals_the_sum_over_all_sign_paths() =>
        Gen.Select(Gen.Bool, Gen.Select(Weights, Weights, Weights, Weights, (a, b, c, d) => new Transition(a, b, c, d)))
            .Array[1, 9].Check(steps =>
            {
                sbyte[] ticks = [.. steps.Select(step => (sbyte)(step.Item1 ? 1 : -1))];
                (double logWeight, double[] expected) = SignPaths.Sum(ticks.Length, (i, before, after) =>
                    (before == ticks[i], after == ticks[i]) switch
                    {
                        (true, true) => steps[i].Item2.Push,
                        (false, true) => steps[i].Item2.Bounce,
                        (false, false) => steps[i].Item2.Retreat,
                        (true, false) => steps[i].Item2.Shift,
                    });
                using var chain = new SignChain(ticks);

                Assert.Equal(logWeight, chain.Filter(new Given(i => steps[i].Item2), ticks.Length), 1e-10);
                chain.Smooth(ticks.Length);

                // The backward pass reads single-precision links.
                Close.Each(expected, expected.Select((_, i) => chain.BuyProbability(i)), 1e-6);
            });

    [Fact]
    public void Sign_chain_keeps_its_scale_over_a_long_series()
    {
        const int Trades = 10_000;
        using var chain = new SignChain([.. Enumerable.Repeat<sbyte>(1, Trades)]);

        double logWeight = chain.Filter(new Given(_ => new Transition(0.01, 0.01, 0.01, 0.01)), Trades);

        Assert.Equal((Trades - 1) * Math.Log(0.02), logWeight, 1e-6);
    }

    [Fact]
    public void Stacked_walk_equals_the_dense_Gaussian_solution() =>
        Gen.Select(Gen.Select(Gen.Double[-3, 3], Gen.Bool).Array[1, 12], Gen.Double[0.01, 10]).Check(example =>
        {
            double[] returns = [.. example.Item1.Select(trade => trade.Item1)];
            bool[] steps = [.. example.Item1.Select(trade => trade.Item2)];
            int count = returns.Length;
            double ratio = example.Item2;

            // A return is the level's step plus the difference of two unit noises.
            var difference = Matrix<double>.Build.Dense(count, count + 1, (r, c) => c == r + 1 ? 1 : c == r ? -1 : 0);
            var covariance = difference.TransposeAndMultiply(difference)
                + Matrix<double>.Build.DenseDiagonal(count, count, i => steps[i] ? ratio : 0);
            var solved = covariance.Solve(Vector<double>.Build.Dense(returns));
            var uncertainty = difference.TransposeThisAndMultiply(covariance.Solve(difference)).Diagonal();
            var walk = new StackedWalk(returns, steps);

            (double squares, double logVariances) = walk.Surprises(count + 1, ratio);
            Assert.Equal(solved.DotProduct(Vector<double>.Build.Dense(returns)), squares, 1e-8);
            Assert.Equal(Math.Log(covariance.Determinant()), logVariances, 1e-8);
            Close.Each(solved * difference, walk.Smooth(ratio).Select(level => level.Premium), 1e-8);
            Close.Each(1 - uncertainty, walk.Smooth(ratio).Select(level => level.Uncertainty), 1e-8);
        });

    private static (double LogWeight, double[] Buys) SumPaths(double[] returns, double halfSpread, double variance) =>
        SignPaths.Sum(returns.Length + 1, (i, before, after) =>
            Normal.PDF(halfSpread * (after - before), Math.Sqrt(variance), returns[i - 1]) / 2);

    private readonly struct Given(Func<int, Transition> steps) : ITransitions
    {
        public Transition Into(int trade) => steps(trade);
    }
}
