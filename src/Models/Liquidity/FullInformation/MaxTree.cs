using System.Numerics;

namespace MarketMicro.Liquidity;

/// <summary>Finds the next value that reaches a bound, in logarithmic time, among values that may change.</summary>
internal sealed class MaxTree
{
    public const int None = int.MaxValue;

    // Node n holds the larger of nodes 2n and 2n + 1. The values are the last half.
    private readonly double[] _nodes;
    private readonly int _leaves;

    /// <param name="values">None may be NaN.</param>
    public MaxTree(ReadOnlySpan<double> values)
    {
        _leaves = (int)BitOperations.RoundUpToPowerOf2((uint)values.Length + 1);
        _nodes = new double[2 * _leaves];
        values.CopyTo(_nodes.AsSpan(_leaves));
        _nodes.AsSpan(_leaves + values.Length).Fill(double.NegativeInfinity);
        for (int node = _leaves - 1; node > 0; node--)
        {
            Refresh(node);
        }
    }

    public double this[int position]
    {
        get => _nodes[_leaves + position];
        set
        {
            _nodes[_leaves + position] = value;
            for (int node = (_leaves + position) / 2; node > 0; node /= 2)
            {
                Refresh(node);
            }
        }
    }

    /// <summary>The first position from a start on whose value is at least the bound, or <see cref="None"/>.</summary>
    public int First(int start, double bound)
    {
        int node = _leaves + start;
        while (_nodes[node] < bound)
        {
            // On to the largest subtree that begins where this one ends.
            node = (node + 1) >> BitOperations.TrailingZeroCount(node + 1);
            if (node == 1)
            {
                return None;
            }
        }

        while (node < _leaves)
        {
            node = _nodes[2 * node] >= bound ? 2 * node : (2 * node) + 1;
        }

        return node - _leaves;
    }

    private void Refresh(int node) => _nodes[node] = Math.Max(_nodes[2 * node], _nodes[(2 * node) + 1]);
}
