using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MarketMicro.Signing;

/// <summary>Backpropagation: adds up the log loss's slopes by every weight, over windows of signed trades.</summary>
/// <remarks>A name such as <c>byHidden</c> is the slope of the loss by that value.</remarks>
internal sealed class Slopes(Network network, float[] weights, int longest)
{
    private readonly Pass _pass = new(network, longest, keepsLayers: true);
    private readonly Matrix _byStream = new(longest + Products.RowStep, network.Layers.Max(l => l.Hidden.Inputs));
    private readonly Matrix _byHidden = new(longest + Products.RowStep, Network.Width);
    private readonly Matrix _zeros = new(1, network.Layers.Max(layer => layer.Hidden.Inputs));
    private readonly float[] _transposed = new float[network.Size];

    public float[] Sums { get; } = new float[network.Size];

    /// <summary>Starts new sums, for the weights as they now are.</summary>
    public void Reset()
    {
        Array.Clear(Sums);
        foreach (Dense dense in network.InnerMaps)
        {
            for (int input = 0; input < dense.Inputs; input++)
            {
                for (int output = 0; output < dense.Outputs; output++)
                {
                    _transposed[dense.Offset + (output * dense.Inputs) + input] =
                        weights[dense.Offset + (input * dense.Outputs) + output];
                }
            }
        }
    }

    public void Add(Window window, ReadOnlySpan<sbyte> truth)
    {
        int rows = window.Cues.Rows;
        _byStream.SliceRows(0, rows).Span.Clear();
        Matrix byStream = _byStream.SliceRows(0, rows).SliceColumns(0, Network.Width);
        AddOutput(window, truth, byStream);
        for (int layer = network.Layers.Count - 1; layer >= 0; layer--)
        {
            AddLayer(window, layer, byStream);
        }

        KeepActive(byStream, _pass.Stream(0, rows));
        AddMap(network.Input, window.Cues, byStream);
    }

    /// <summary>No slope passes an output that was cut off at 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void KeepActive(Matrix slopes, Matrix outputs)
    {
        for (int row = 0; row < slopes.Rows; row++)
        {
            Span<Vector<float>> values = MemoryMarshal.Cast<float, Vector<float>>(slopes[row]);
            Span<Vector<float>> active = MemoryMarshal.Cast<float, Vector<float>>(outputs[row]);
            for (int i = 0; i < values.Length; i++)
            {
                values[i] &= Vector.GreaterThan<float>(active[i], Vector<float>.Zero);
            }
        }
    }

    private void AddOutput(Window window, ReadOnlySpan<sbyte> truth, Matrix byStream)
    {
        Span<float> withTick = _pass.Run(weights, window);
        TensorPrimitives.Sigmoid(withTick, withTick);
        ReadOnlySpan<float> output = network.Output.Weights(weights).Span;
        Span<float> byOutput = network.Output.Weights(Sums).Span;
        Matrix stream = _pass.Streams[^1];
        for (int row = 0; row < window.Count; row++)
        {
            if (truth[row] * window.Ticks[row] is not 0 and int agreement)
            {
                float error = withTick[row] - (agreement > 0 ? 1 : 0);
                TensorPrimitives.Multiply(output, error, byStream[row]);
                TensorPrimitives.MultiplyAdd(stream[row], error, byOutput, byOutput);
                Sums[^1] += error;
            }
        }
    }

    /// <summary>Turns the slopes by the stream that leaves a layer into those by the stream that enters it.</summary>
    private void AddLayer(Window window, int index, Matrix byStream)
    {
        int rows = byStream.Rows;
        Network.Layer layer = network.Layers[index];
        Matrix hidden = _pass.Hidden[index].SliceRows(0, rows);
        Matrix byHidden = _byHidden.SliceRows(0, rows);
        Products.AddTransposed(hidden, byStream, layer.Update.Weights(Sums));
        Products.Multiply(byStream, Transposed(layer.Update), Zeros(Network.Width), byHidden);
        KeepActive(byHidden, hidden);

        int recalled = layer.Hidden.Inputs - Network.Width;
        Matrix back = Transposed(layer.Hidden);
        Matrix byRecalled = _byStream.SliceRows(0, rows).SliceColumns(Network.Width, recalled);
        AddMap(layer.Hidden, _pass.Streams[index].SliceRows(0, rows), byHidden);
        Products.Multiply(byHidden, back.SliceColumns(0, Network.Width), byStream, byStream);
        Products.Multiply(byHidden, back.SliceColumns(Network.Width, recalled), Zeros(recalled), byRecalled);

        Matrix controls = _pass.Controls[index].SliceRows(0, rows);
        for (int chain = 0; chain < layer.Chains.Count; chain++)
        {
            _pass.States.SliceRows(0, rows).Span.Clear();
            Memory.Backward(
                window, layer.Chains[chain], Pass.ControlsOf(controls, chain),
                Pass.RecalledOf(_pass.Streams[index], chain), Pass.RecalledOf(_byStream, chain), _pass.States);
        }

        controls.SliceRows(window.Count, rows - window.Count).Span.Clear();
        AddMap(layer.Controls, _pass.Stream(index, rows), controls);
        Products.Multiply(controls, Transposed(layer.Controls), byStream, byStream);

        Matrix Zeros(int columns) => _zeros.SliceColumns(0, columns).Repeated(rows);
    }

    private Matrix Transposed(Dense dense) => new(_transposed, dense.Offset, dense.Outputs, dense.Inputs, dense.Inputs);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddMap(Dense dense, Matrix inputs, Matrix byOutputs)
    {
        Products.AddTransposed(inputs, byOutputs, dense.Weights(Sums));
        Span<Vector<float>> byBiases = MemoryMarshal.Cast<float, Vector<float>>(dense.Biases(Sums)[0]);
        for (int row = 0; row < byOutputs.Rows; row++)
        {
            Span<Vector<float>> values = MemoryMarshal.Cast<float, Vector<float>>(byOutputs[row]);
            for (int i = 0; i < values.Length; i++)
            {
                byBiases[i] += values[i];
            }
        }
    }
}
