using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>
/// The shape of a signer's network. A trade's cues become a stream of 32 numbers. In each of three layers the stream
/// sets the gates of some <see cref="Memory"/>, and is updated from what the trade recalls. Last it gives the log odds
/// that the trade's sign is its tick sign.
/// </summary>
/// <remarks>Model files of version 1 hold weights for these shapes and for <see cref="Cues"/> as they are.</remarks>
internal sealed class Network
{
    public const int Width = 32;

    private Network(bool causal, params Chain[][] layers)
    {
        IsCausal = causal;
        Input = new Dense(0, Description.ColumnsOf(causal), Width);
        int end = Input.End;
        Layers = Array.ConvertAll(layers, chains => new Layer(
            chains,
            Next(Width, 2 * Memory.Width * chains.Length),
            Next(Width + (Memory.Width * chains.Length), Width),
            Next(Width, Width)));
        Output = Next(Width, 1);

        Dense Next(int inputs, int outputs)
        {
            var dense = new Dense(end, inputs, outputs);
            end = dense.End;
            return dense;
        }
    }

    /// <summary>The network that also reads the later trades of the day.</summary>
    public static Network Hindsight { get; } = new(
        causal: false,
        [Chain.Earlier, Chain.Later],
        [Chain.Earlier, Chain.Later, Chain.EarlierAtPrice, Chain.LaterAtPrice],
        [Chain.Earlier, Chain.Later]);

    public static Network Causal { get; } = new(
        causal: true,
        [Chain.Earlier, Chain.Earlier],
        [Chain.Earlier, Chain.EarlierAtPrice],
        [Chain.Earlier, Chain.EarlierOfSize]);

    public bool IsCausal { get; }

    public Dense Input { get; }

    public IReadOnlyList<Layer> Layers { get; }

    public Dense Output { get; }

    /// <summary>The number of weights.</summary>
    public int Size => Output.End;

    /// <summary>All maps but the output's.</summary>
    public IEnumerable<Dense> InnerMaps =>
        Layers.SelectMany(layer => (Dense[])[layer.Controls, layer.Hidden, layer.Update]).Prepend(Input);

    /// <summary>Weights from which training can start.</summary>
    public float[] RandomWeights(RandomSource random)
    {
        float[] weights = new float[Size];
        Fill(Input, gain: 1.4);
        Fill(Output, gain: 0.3);
        foreach (Layer layer in Layers)
        {
            Fill(layer.Controls, gain: 1);
            Fill(layer.Hidden, gain: 1.4);
            Fill(layer.Update, gain: 0.4);

            // The gates start spread out, from long memories to short ones.
            Span<float> biases = layer.Controls.Biases(weights)[0];
            for (int i = 0; i < biases.Length; i++)
            {
                biases[i] = i / Memory.Width % 2 == 0 ? (i % 8) - 4 : 0;
            }
        }

        return weights;

        void Fill(Dense dense, double gain)
        {
            foreach (ref float weight in dense.Weights(weights).Span)
            {
                weight = (float)(gain * random.NextNormal() / Math.Sqrt(dense.Inputs));
            }
        }
    }

    /// <summary>
    /// <c>stream += Update(max(0, Hidden(stream, recalled)))</c>, where <c>Controls(stream)</c> runs the memories. The
    /// update's biases go unused.
    /// </summary>
    internal sealed record Layer(IReadOnlyList<Chain> Chains, Dense Controls, Dense Hidden, Dense Update);
}
