using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Bars;

/// <summary>
/// Lays bars out as a tape, so that they travel and are stored as trades are. To a model, a bar is a trade of its
/// volume at its close, stamped with its start.
/// </summary>
internal static class BarTape
{
    public const string View = "Bar";

    /// <param name="made">The bars of each of the days, of which there is at least one.</param>
    public static Tape Of(BarDay[] days, Bar[][] made)
    {
        Tape trades = days[0].Trades.Tape;
        Bar[] bars = [.. made.SelectMany(day => day)];
        Column symbols = LabelColumn.From(days.Select(day => day.Trades.Symbol))
            .Take([.. made.SelectMany((day, place) => Enumerable.Repeat(place, day.Length))]);
        NamedColumn start = Times("Start", bar => bar.Start);
        NamedColumn close = Numbers("Close", bar => bar.Close);
        NamedColumn volume = Numbers("Volume", bar => Decimals.Snap(bar.Volume));
        List<NamedColumn> columns =
        [
            new(Field.Symbol, symbols),
            start,
            Times("End", bar => bar.End),
            Numbers("Open", bar => bar.Open),
            Numbers("High", bar => bar.High),
            Numbers("Low", bar => bar.Low),
            close,
            volume,
            Numbers("Value", bar => Decimals.Snap(bar.Value)),
            new("Count", new IntegerColumn(Array.ConvertAll(bars, bar => (long)bar.Count))),
            Numbers("Vwap", bar => bar.Count > 0 ? Math.Clamp(bar.Value / bar.Volume, bar.Low, bar.High) : double.NaN),
            Numbers("Return", bar => bar.Close > 0 ? Math.Log(bar.Close / bar.Reference) : double.NaN),
            Numbers("BuyVolume", bar => Decimals.Snap(bar.BuyVolume)),
            Numbers("SellVolume", bar => Decimals.Snap(bar.SellVolume)),
            Numbers("Imbalance", bar => Decimals.Difference(bar.BuyVolume, bar.SellVolume)),
        ];
        if (trades.Has(Field.Bid) && trades.Has(Field.Ask))
        {
            columns.AddRange(
            [
                Numbers("QuotedSpread", bar => bar.Quotes?.Quoted / bar.Quotes?.Count),
                Numbers("QuotedSpreadBps", bar => bar.Quotes?.QuotedBps / bar.Quotes?.Count),
                Numbers("EffectiveSpread", bar => bar.Quotes?.Effective / bar.Quotes?.Count),
                Numbers("EffectiveSpreadBps", bar => bar.Quotes?.EffectiveBps / bar.Quotes?.Count),
                Numbers("Depth", bar => bar.Quotes?.Depth / bar.Quotes?.DepthCount),
                Numbers("Midpoint", bar => bar.Quotes?.Midpoint),
                Numbers("OrderFlowImbalance", bar => bar.Quotes?.OrderFlow),
            ]);
        }

        columns.Add(new("Status", LabelColumn.From(bars.Select(bar => bar.Status))));
        var fields = new Dictionary<Field, Column>
        {
            [Field.Time] = start.Values,
            [Field.Price] = close.Values,
            [Field.Size] = volume.Values,
        };
        if (trades.Has(Field.Symbol))
        {
            fields[Field.Symbol] = symbols;
        }

        return new Tape(columns, fields, trades)
        {
            Source = Sources.Describe(Sources.Of(trades)),
            View = View,
            Inputs = [],
            Hours = trades.Hours.Inherited,
            Marks = new Dictionary<Mark, Column>(),
        };

        NamedColumn Times(string name, Converter<Bar, long> ticks) =>
            new(name, new TimeColumn(Array.ConvertAll(bars, ticks), trades.Times!.IsUtc));

        NamedColumn Numbers(string name, Func<Bar, double?> value) =>
            new(name, new NumberColumn(Array.ConvertAll(bars, bar => value(bar)?.OrNull() ?? double.NaN)));
    }
}
