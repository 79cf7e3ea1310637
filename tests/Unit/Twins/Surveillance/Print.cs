using MarketMicro.Surveillance;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Surveillance;

/// <summary>A trade that is easy to alter.</summary>
internal sealed record Print(long Time, double Price, double Size)
{
    public double Bid { get; init; } = double.NaN;

    public double Ask { get; init; } = double.NaN;

    public sbyte Sign { get; init; }

    public string? Buyer { get; init; }

    public string? Seller { get; init; }

    /// <summary>The days of a real tape of one symbol. Without quotes, the tick rule signs them.</summary>
    public static Print[][] Days(string file)
    {
        Tape tape = RealData.Read(file);
        sbyte[] signs = tape.Has(Field.Bid) ? new sbyte[tape.Count] : TickRule.Signs(tape.Numbers(Field.Price)!.Values);
        return
        [
            .. tape.BySymbolAndDay()
                .Select(day => Enumerable.Range(0, day.Count).Select(day.Row).Select(Read).ToArray()),
        ];

        Print Read(int row) => new(tape.WallClock![row], Number(Field.Price, row), Number(Field.Size, row))
        {
            Bid = Number(Field.Bid, row),
            Ask = Number(Field.Ask, row),
            Sign = signs[row],
            Buyer = (string?)tape.Labels(Field.Buyer)?[row],
            Seller = (string?)tape.Labels(Field.Seller)?[row],
        };

        double Number(Field field, int row) => tape.Numbers(field)?.Values[row] ?? double.NaN;
    }

    public static DayProfile Profile(Print[] day, string symbol = "")
    {
        List<NamedColumn> columns =
        [
            new(Field.Time, new TimeColumn(Array.ConvertAll(day, trade => trade.Time), isUtc: false)),
            new(Field.Sign, new SignColumn(Array.ConvertAll(day, trade => trade.Sign))),
            Numbers(Field.Price, trade => trade.Price),
            Numbers(Field.Size, trade => trade.Size),
        ];
        if (day[0].Bid > 0)
        {
            columns.AddRange([Numbers(Field.Bid, trade => trade.Bid), Numbers(Field.Ask, trade => trade.Ask)]);
        }

        if (day[0].Buyer is not null)
        {
            columns.Add(new(Field.Buyer, LabelColumn.From(day.Select(trade => trade.Buyer))));
            columns.Add(new(Field.Seller, LabelColumn.From(day.Select(trade => trade.Seller))));
        }

        return DayProfiler.Of(Tape.Of(columns), CancellationToken.None).Single() with { Symbol = symbol };

        NamedColumn Numbers(Field field, Converter<Print, double> read) =>
            new(field, new NumberColumn(Array.ConvertAll(day, read)));
    }

    public Print Scaled(double factor) => this with { Price = Price * factor, Bid = Bid * factor, Ask = Ask * factor };
}
