using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>The filter's verdicts as columns of a tape. Symbols may fill their own rows at the same time.</summary>
internal sealed class VerdictColumns(int count)
{
    private readonly double[] _values = NumberColumn.Blank(count);
    private readonly double[] _expected = NumberColumn.Blank(count);
    private readonly double[] _lower = NumberColumn.Blank(count);
    private readonly double[] _upper = NumberColumn.Blank(count);
    private readonly int[] _kinds = [.. Enumerable.Repeat(LabelColumn.Missing, count)];
    private readonly double[] _qValues = NumberColumn.Blank(count);
    private readonly double[][] _coefficients = [.. Enumerable.Repeat(count, Terms.Count).Select(NumberColumn.Blank)];
    private readonly double[] _valueVolatility = NumberColumn.Blank(count);
    private readonly double[] _noiseVolatility = NumberColumn.Blank(count);

    public void Set(int row, in Verdict verdict, bool hasCoefficients)
    {
        _values[row] = verdict.FundamentalValue;
        _valueVolatility[row] = Math.Sqrt(verdict.ValueVariance);
        _noiseVolatility[row] = Math.Sqrt(verdict.NoiseVariance);
        if (verdict.Forecast is { } forecast)
        {
            _expected[row] = Finite(forecast.Price);
            _lower[row] = forecast.Lower;
            _upper[row] = Finite(forecast.Upper);
        }

        for (int term = 0; hasCoefficients && term < Terms.Count; term++)
        {
            _coefficients[term][row] = verdict.Coefficients[term];
        }
    }

    public void Mark(int row, PriceJump jump)
    {
        _kinds[row] = (int)jump.Kind;
        _qValues[row] = jump.QValue ?? double.NaN;
    }

    public Tape Annotate(Tape tape) => tape.Annotate(
        "Jumps",
        Numbers("FundamentalValue", _values),
        Numbers(nameof(PriceJump.ExpectedPrice), _expected),
        Numbers("LowerBand", _lower),
        Numbers("UpperBand", _upper),
        new(nameof(JumpKind), new LabelColumn(_kinds, Enum.GetNames<JumpKind>())),
        Numbers(nameof(PriceImpact.Drift), _coefficients[Terms.Drift]),
        Numbers(nameof(PriceImpact.BuyPermanentSign), _coefficients[Terms.BuyPermanentSign]),
        Numbers(nameof(PriceImpact.SellPermanentSign), _coefficients[Terms.SellPermanentSign]),
        Numbers(nameof(PriceImpact.BuyPermanentSize), _coefficients[Terms.BuyPermanentSize]),
        Numbers(nameof(PriceImpact.SellPermanentSize), _coefficients[Terms.SellPermanentSize]),
        Numbers(nameof(PriceImpact.BuyTransitorySign), _coefficients[Terms.TransitorySign]),
        Numbers(nameof(PriceImpact.SellTransitorySign), _coefficients[Terms.TransitorySign]),
        Numbers(nameof(PriceImpact.BuyTransitorySize), _coefficients[Terms.BuyTransitorySize]),
        Numbers(nameof(PriceImpact.SellTransitorySize), _coefficients[Terms.SellTransitorySize]),
        Numbers(nameof(PriceImpact.ValueVolatilityBps), _valueVolatility),
        Numbers(nameof(PriceImpact.NoiseVolatilityBps), _noiseVolatility),
        Numbers(nameof(PriceJump.QValue), _qValues));

    private static NamedColumn Numbers(string name, double[] values) => new(name, new NumberColumn(values));

    private static double Finite(double value) => value.OrNull() ?? double.NaN;
}
