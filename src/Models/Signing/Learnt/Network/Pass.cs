using System.Numerics.Tensors;

namespace MarketMicro.Signing;

/// <summary>Runs a network over windows of trades, in buffers that it reuses.</summary>
internal sealed class Pass
{
    private readonly Network _network;
    private readonly float[] _odds;

    /// <param name="longest">The most trades in a window.</param>
    /// <param name="keepsLayers">
    /// Whether each layer has buffers of its own, as training needs. Shared ones stay in the processor's cache.
    /// </param>
    public Pass(Network network, int longest, bool keepsLayers)
    {
        int rows = longest + Products.RowStep;
        _network = network;
        _odds = new float[longest];
        Streams = Buffers([.. network.Layers.Select(layer => layer.Hidden.Inputs), Network.Width]);
        Controls = Buffers([.. network.Layers.Select(layer => layer.Controls.Outputs)]);
        Hidden = Buffers([.. network.Layers.Select(layer => layer.Hidden.Outputs)]);
        States = new Matrix(rows, Memory.Width);

        Matrix[] Buffers(int[] widths)
        {
            Matrix? shared = keepsLayers ? null : new Matrix(rows, widths.Max());
            return Array.ConvertAll(widths, width => shared?.SliceColumns(0, width) ?? new Matrix(rows, width));
        }
    }

    /// <summary>The stream as it enters each layer, with what the layer recalls beside it; and as it leaves.</summary>
    public IReadOnlyList<Matrix> Streams { get; }

    public IReadOnlyList<Matrix> Controls { get; }

    public IReadOnlyList<Matrix> Hidden { get; }

    public Matrix States { get; }

    public static Matrix ControlsOf(Matrix controls, int chain) =>
        controls.SliceColumns(2 * Memory.Width * chain, 2 * Memory.Width);

    public static Matrix RecalledOf(Matrix stream, int chain) =>
        stream.SliceColumns(Network.Width + (Memory.Width * chain), Memory.Width);

    public Matrix Stream(int layer, int rows) => Streams[layer].SliceRows(0, rows).SliceColumns(0, Network.Width);

    /// <summary>The log odds that each trade's sign is its tick sign, valid until the next run.</summary>
    public Span<float> Run(float[] weights, Window window)
    {
        int rows = window.Cues.Rows;
        Apply(_network.Input, window.Cues, Stream(0, rows), floor: 0);
        for (int index = 0; index < _network.Layers.Count; index++)
        {
            Network.Layer layer = _network.Layers[index];
            Apply(layer.Controls, Stream(index, rows), Controls[index].SliceRows(0, rows));
            for (int chain = 0; chain < layer.Chains.Count; chain++)
            {
                Matrix controls = ControlsOf(Controls[index], chain);
                Memory.Forward(window, layer.Chains[chain], controls, States, RecalledOf(Streams[index], chain));
            }

            Matrix hidden = Hidden[index].SliceRows(0, rows);
            Apply(layer.Hidden, Streams[index].SliceRows(0, rows), hidden, floor: 0);
            Products.Multiply(hidden, layer.Update.Weights(weights), Stream(index, rows), Stream(index + 1, rows));
        }

        Matrix last = Streams[^1];
        ReadOnlySpan<float> output = _network.Output.Weights(weights).Span;
        for (int row = 0; row < window.Count; row++)
        {
            _odds[row] = weights[^1] + TensorPrimitives.Dot(last[row], output);
        }

        return _odds.AsSpan(0, window.Count);

        void Apply(Dense dense, Matrix from, Matrix to, float floor = float.NegativeInfinity) =>
            Products.Multiply(from, dense.Weights(weights), dense.Biases(weights).Repeated(rows), to, floor);
    }
}
