using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>Follows the value after each permanent jump. If it soon comes back, the jump was a spike.</summary>
internal sealed class SpikeWatch
{
    /// <summary>The number of orders for which a jump is followed.</summary>
    public const int Horizon = 10;

    /// <summary>The value is back once it is within this share of the jump from where it was.</summary>
    private const double Remnant = 1.0 / 3;

    private readonly List<(Detection Jump, double Origin, int Order)> _open = [];

    /// <param name="origin">The fundamental value before the jump.</param>
    public void Follow(Detection jump, double origin, int order) => _open.Add((jump, origin, order));

    public void Clear() => _open.Clear();

    /// <summary>Makes each jump that this order undid Transitory, and tells whether there was one.</summary>
    /// <param name="verdict">On the order's last fill.</param>
    /// <param name="first">The index of its first fill.</param>
    public bool Ends(in Verdict verdict, int order, int first)
    {
        bool ends = false;
        for (int i = _open.Count - 1; i >= 0; i--)
        {
            (Detection jump, double origin, int start) = _open[i];
            double kept = Units.BasisPoints * Math.Log(verdict.FundamentalValue / origin) / jump.Peak;
            bool isBack = Math.Abs(kept) < Remnant;
            if (isBack)
            {
                jump.End(first);
                ends = true;
            }

            if (isBack || order - start >= Horizon)
            {
                _open.RemoveAt(i);
            }
        }

        return ends;
    }
}
