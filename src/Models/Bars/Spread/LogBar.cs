namespace MarketMicro.Bars;

/// <summary>The logarithms of a bar's prices, NaN where one is missing.</summary>
internal readonly record struct LogBar(double Open, double High, double Low, double Close)
{
    public double Middle => (High + Low) / 2;

    public double Range => High - Low;

    public bool IsImpossible => Range < 0 || Open > High || Open < Low || Close > High || Close < Low;
}
