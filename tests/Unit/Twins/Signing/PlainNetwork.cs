using MarketMicro.Signing;

namespace MarketMicro.Tests.Signing;

/// <summary>The network's formulas, one number at a time in double precision.</summary>
internal static class PlainNetwork
{
    /// <summary>The log odds that each trade's sign is its tick sign.</summary>
    public static double[] Odds(Network network, float[] weights, Window window)
    {
        double[][] stream = new double[window.Count][];
        for (int i = 0; i < window.Count; i++)
        {
            stream[i] = Positive(Map(network.Input, [.. window.Cues[i].ToArray().Select(cue => (double)cue)]));
        }

        foreach (Network.Layer layer in network.Layers)
        {
            double[][] controls = Array.ConvertAll(stream, values => Map(layer.Controls, values));
            double[][][] recalled = [.. layer.Chains.Select((chain, index) => Recall(window, chain, controls, index))];
            for (int i = 0; i < window.Count; i++)
            {
                double[] hidden = Positive(Map(layer.Hidden, [.. stream[i], .. recalled.SelectMany(all => all[i])]));
                stream[i] = [.. stream[i].Zip(Map(layer.Update, hidden, biased: false), (old, step) => old + step)];
            }
        }

        return Array.ConvertAll(stream, values => Map(network.Output, values)[0]);

        double[] Map(Dense dense, double[] inputs, bool biased = true) =>
        [
            .. from output in Enumerable.Range(0, dense.Outputs)
               let bias = biased ? weights[dense.Offset + (dense.Inputs * dense.Outputs) + output] : 0
               select bias + inputs.Select((x, input) => x * weights[dense.Offset + (input * dense.Outputs) + output])
                   .Sum(),
        ];
    }

    private static double[] Positive(double[] values) => Array.ConvertAll(values, value => Math.Max(value, 0));

    private static double[][] Recall(Window window, Chain chain, double[][] controls, int index)
    {
        double[]?[] states = new double[window.Count][];
        return [.. Enumerable.Range(0, window.Count).Select(Recalled)];

        double[] Recalled(int trade)
        {
            int link = trade + window.Links(chain)[trade];
            if (link == trade || link < 0 || link >= window.Count)
            {
                return new double[Memory.Width];
            }

            int flip = window.Ticks[trade] * window.Ticks[link];
            return [.. State(link).Select((value, k) => k < Memory.Width / 2 ? flip * value : value)];
        }

        double[] State(int trade) => states[trade] ??=
        [
            .. Recalled(trade).Select((old, k) =>
            {
                double control = controls[trade][(2 * Memory.Width * index) + k];
                double gate = 0.5 + (0.5 * control / (1 + Math.Abs(control)));
                return old + (gate * (controls[trade][(2 * Memory.Width * index) + Memory.Width + k] - old));
            }),
        ];
    }
}
