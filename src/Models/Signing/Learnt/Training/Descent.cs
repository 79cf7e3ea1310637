using System.Numerics.Tensors;

namespace MarketMicro.Signing;

/// <summary>
/// Turns slopes into steps. A matrix of weights moves along its mean slope made orthogonal, as in the Muon optimiser,
/// which learns in fewer steps than Adam does here. Biases and the output move by Adam.
/// </summary>
internal sealed class Descent(Network network)
{
    private const float MeanRate = 0.1f;
    private const float SquareRate = 0.01f;
    private const int Rounds = 5;

    // The quintic that pushes all singular values towards 1, and the step that then matches Adam's in size.
    private const float Linear = 3.4445f;
    private const float Cubic = -4.775f;
    private const float Quintic = 2.0315f;
    private const float MatrixStep = 0.2f;

    private readonly float[] _means = new float[network.Size];
    private readonly float[] _squares = new float[network.Size];
    private readonly Dictionary<Dense, Matrix[]> _buffers = [];
    private int _steps;

    /// <summary>Replaces the sums of the slopes over some trades by the direction in which the loss rises.</summary>
    public void Orient(float[] slopes, int trades)
    {
        float scale = 1 / Math.Max(trades, TensorPrimitives.Norm(slopes));
        float perSquares = 1 / (1 - MathF.Pow(1 - SquareRate, ++_steps));
        for (int i = 0; i < slopes.Length; i++)
        {
            float slope = (slopes[i] * scale) + 1e-12f;
            _means[i] += MeanRate * (slope - _means[i]);
            _squares[i] += SquareRate * ((slope * slope) - _squares[i]);
            slopes[i] = _means[i] / (MathF.Sqrt(_squares[i] * perSquares) + 1e-8f);
        }

        foreach (Dense dense in network.InnerMaps)
        {
            Orthogonalize(dense, dense.Weights(slopes));
        }
    }

    /// <summary>Newton-Schulz rounds of <c>X = X (Linear + Cubic G + Quintic G²)</c>, where <c>G = X'X</c>.</summary>
    private void Orthogonalize(Dense dense, Matrix direction)
    {
        (_, int rows, int columns) = dense;
        if (!_buffers.TryGetValue(dense, out Matrix[]? buffers))
        {
            buffers = [new(rows, columns), new(columns, columns), new(columns, columns), new(1, columns)];
            _buffers[dense] = buffers;
        }

        Matrix next = buffers[0];
        Matrix gram = buffers[1];
        Matrix factor = buffers[2];
        Matrix zeros = buffers[3];
        ReadOnlySpan<float> mean = dense.Weights(_means).Span;
        TensorPrimitives.Divide(mean, TensorPrimitives.Norm(mean) + 1e-7f, direction.Span);
        for (int round = 0; round < Rounds; round++)
        {
            gram.Span.Clear();
            Products.AddTransposed(direction, direction, gram);
            Products.Multiply(gram, gram, zeros.Repeated(columns), factor);
            TensorPrimitives.Multiply(factor.Span, Quintic, factor.Span);
            TensorPrimitives.MultiplyAdd(gram.Span, Cubic, factor.Span, factor.Span);
            for (int i = 0; i < columns; i++)
            {
                factor[i][i] += Linear;
            }

            Products.Multiply(direction, factor, zeros.Repeated(rows), next);
            next.Span.CopyTo(direction.Span);
        }

        TensorPrimitives.Multiply(direction.Span, MatrixStep * MathF.Sqrt(Math.Max(rows, columns)), direction.Span);
    }
}
