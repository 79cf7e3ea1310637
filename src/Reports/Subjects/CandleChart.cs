using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Candles at their starts in time, above their volume and the running net flow.</summary>
internal sealed class CandleChart
{
    /// <summary>Half a body's width, as a share of the way to the nearest other candle.</summary>
    private const double BodyReach = 0.35;

    /// <summary>Half a wick's width, as a share of the axis.</summary>
    private const double WickReach = 0.0007;

    private readonly List<Candle> _candles;
    private readonly double[] _places;
    private readonly Axis _axis;

    public CandleChart(List<Candle> candles)
    {
        _candles = candles;
        (_places, _axis) = candles is [{ Start: not null }, _, ..]
            ? InTime([.. candles.Select(candle => candle.Start!.Value)])
            : (Categories.Places(candles.Count, first: 1), Categories.Numbered("Candle", candles.Count));
    }

    private double Wick => WickReach * (_axis.Maximum - _axis.Minimum);

    public Chart Draw(string? symbol)
    {
        var chart = new Chart(Words.Titled(symbol, "candles"), _axis);
        double[] closes = _candles.Values(one => one.ClosePrice);
        chart.Panel("Price")
            .Marks("Low to high", Palette.Grey, Boxes(_ => Wick, one => (one.LowPrice, one.HighPrice)))
            .Marks("Rose", Palette.Green, Bodies(one => one.ClosePrice > one.OpenPrice))
            .Marks("Fell", Palette.Purple, Bodies(one => one.ClosePrice < one.OpenPrice))
            .Dots(
                "Unchanged", Palette.Ink, MarkerType.Square, _places,
                closes.Only(i => closes[i] == _candles[i].OpenPrice), size: 1.5);
        if (_candles.Exists(one => one.BuyVolume + one.SellVolume > 0))
        {
            double net = 0;
            double[] flows = _candles.Values(one => net += (one.BuyVolume - one.SellVolume).OrNull() ?? 0);
            chart.Panel("Volume", 140).Level(0)
                .Marks("Bought", Palette.Buy, Boxes(Body, one => (0, one.BuyVolume)))
                .Marks("Sold", Palette.Sell, Boxes(Body, one => (0, -one.SellVolume)));
            chart.Panel("Net flow", 120).Baseline(_axis).Line(null, Palette.Ink, _places, flows);
        }
        else if (_candles.Exists(one => one.Volume > 0))
        {
            chart.Panel("Volume", 140).Marks(null, Palette.Grey, Boxes(Body, one => (0, one.Volume)));
        }

        return chart;
    }

    private static (double[] Places, Axis Axis) InTime(List<DateTime> starts)
    {
        if (starts.DistinctBy(start => start.Date).Count() == starts.Count)
        {
            starts = starts.ConvertAll(start => start.Date);
        }

        // A day goes on for a usual step after its last candle starts, or the next day's first would touch it.
        TimeSpan[] steps = [.. starts.Zip(starts.Skip(1)).Where(pair => pair.First.Date == pair.Second.Date)
            .Select(pair => pair.Second - pair.First).Order()];
        TimeSpan step = steps.ElementAtOrDefault(steps.Length / 2);
        IEnumerable<DateTime> ends = starts.Select(
            start => (start + step).Date == start.Date ? start + step : start.Date.AddDays(1).AddTicks(-1));
        (Func<DateTime, double> place, Func<Axis> timeline) = Timeline.Of([.. starts, .. ends], null);
        double[] places = [.. starts.Select(place)];
        Axis axis = timeline();
        axis.Minimum -= BodyReach * (places[1] - places[0]);
        axis.Maximum = Math.Max(axis.Maximum, places[^1] + (2 * BodyReach * (places[^1] - places[^2])));
        return (places, axis);
    }

    private double Body(int index)
    {
        double before = _places[index] - (index > 0 ? _places[index - 1] : double.NegativeInfinity);
        double after = (index + 1 < _places.Length ? _places[index + 1] : _axis.Maximum) - _places[index];
        return Math.Max(Wick, BodyReach * Math.Min(before, after));
    }

    private IEnumerable<(double, double, double, double)> Bodies(Func<Candle, bool> holds) =>
        Boxes(Body, one => (one.OpenPrice, holds(one) ? one.ClosePrice : double.NaN));

    /// <param name="span">NaN for a candle without a box.</param>
    private IEnumerable<(double, double, double, double)> Boxes(
        Func<int, double> reach, Func<Candle, (double From, double To)> span) =>
        from i in Enumerable.Range(0, _candles.Count)
        let box = span(_candles[i])
        where double.IsFinite(box.From + box.To)
        select (_places[i] - reach(i), _places[i] + reach(i), box.From, box.To);
}
