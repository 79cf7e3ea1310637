using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>What one symbol's trades have to offer the model, which decides the status of its results.</summary>
internal sealed class Coverage
{
    private const int FewestSteps = 30;
    private const int FewestOfASide = 10;

    private readonly int _count;
    private readonly int _buys;
    private readonly int _sells;
    private readonly bool _pricesMove;

    public Coverage(Series series)
    {
        Tape tape = series.Tape;
        double[] prices = tape.Numbers(Field.Price)!.Snapped;
        double[]? sizes = tape.Numbers(Field.Size)?.Values;
        sbyte[]? signs = tape.Signs(Field.Sign)?.Values;
        double firstSize = 0;
        double totalSize = 0;
        int sized = 0;
        for (int index = 0; index < series.Count; index++)
        {
            int row = series.Row(index);
            int before = series.Row(Math.Max(index - 1, 0));
            bool opens = index == 0 || tape.StartsDay(before, row);
            Days += opens ? 1 : 0;
            _pricesMove |= !opens && prices[row] != prices[before];
            _buys += signs?[row] > 0 ? 1 : 0;
            _sells += signs?[row] < 0 ? 1 : 0;
            if (sizes?[row] is > 0 and double size)
            {
                firstSize = sized++ == 0 ? size : firstSize;
                totalSize += size;
                SizesVary |= size != firstSize;
            }
        }

        _count = series.Count;
        MeanSize = totalSize / sized;
    }

    public int Days { get; }

    /// <summary>NaN where there are no sizes.</summary>
    public double MeanSize { get; }

    public bool SizesVary { get; }

    public bool HasBothSides => Math.Min(_buys, _sells) >= FewestOfASide;

    public bool HasSigns => _buys + _sells > 0;

    /// <summary>Why nothing can be estimated, or null.</summary>
    public string? Obstacle =>
        _count - Days < FewestSteps ? ImpactStatuses.TooFewTrades : _pricesMove ? null : ImpactStatuses.ConstantPrices;

    /// <summary>What the order flow leaves unknown, or null.</summary>
    public string? FlowCaveat =>
        !HasSigns ? ImpactStatuses.NoSigns
        : !HasBothSides ? ImpactStatuses.OneSidedFlow
        : double.IsNaN(MeanSize) ? ImpactStatuses.NoSizes
        : SizesVary ? null : ImpactStatuses.EqualSizes;

    public string? LengthCaveat => _count < TradeFeed.WarmUp ? ImpactStatuses.WithinWarmUp : null;
}
