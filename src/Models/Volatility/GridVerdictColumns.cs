using MarketMicro.Tapes;

namespace MarketMicro.Volatility;

/// <summary><see cref="LeeMykland"/>'s verdicts as columns. Symbols may fill their own rows at the same time.</summary>
internal sealed class GridVerdictColumns(int count)
{
    private readonly double[] _expected = NumberColumn.Blank(count);
    private readonly double[] _lower = NumberColumn.Blank(count);
    private readonly double[] _upper = NumberColumn.Blank(count);
    private readonly double[] _statistics = NumberColumn.Blank(count);
    private readonly double[] _thresholds = NumberColumn.Blank(count);
    private readonly int[] _kinds = [.. Enumerable.Repeat(LabelColumn.Missing, count)];
    private readonly double[] _qValues = NumberColumn.Blank(count);

    public void Set(Series symbol, List<LeeMykland.Test> tests, List<PriceJump> jumps)
    {
        // A trade stands at every edge until the next one, and it is the first of these returns that it ends.
        foreach (LeeMykland.Test test in tests.DistinctBy(test => test.Index))
        {
            int row = symbol.Row(test.Index);
            _expected[row] = test.EarlierPrice;
            _lower[row] = test.EarlierPrice * Math.Exp(-test.Threshold * test.Deviation);
            _upper[row] = test.EarlierPrice * Math.Exp(test.Threshold * test.Deviation);
            _statistics[row] = test.Statistic;
            _thresholds[row] = test.Threshold;
        }

        foreach (PriceJump jump in jumps)
        {
            _kinds[symbol.Row(jump.Index)] = (int)jump.Kind;
            _qValues[symbol.Row(jump.Index)] = jump.QValue ?? double.NaN;
        }
    }

    public Tape Annotate(Tape tape) => tape.Annotate(
        "GridJumps",
        new(nameof(PriceJump.ExpectedPrice), new NumberColumn(_expected)),
        new("LowerBand", new NumberColumn(_lower)),
        new("UpperBand", new NumberColumn(_upper)),
        new("JumpStatistic", new NumberColumn(_statistics)),
        new("JumpThreshold", new NumberColumn(_thresholds)),
        new(nameof(JumpKind), new LabelColumn(_kinds, Enum.GetNames<JumpKind>())),
        new(nameof(PriceJump.QValue), new NumberColumn(_qValues)));
}
