using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// The form of a line in Daily TAQ's files of fixed width, which were made until 2016. The columns get the names that
/// they have in the later files. The indicators that were added over the years, at the end, are left out.
/// </summary>
internal sealed class TaqRecord
{
    private const double PriceScale = 1e4;
    private const int PriceDigits = 11;
    private const int MillisecondDigits = 9;
    private const int MicrosecondDigits = 12;

    /// <summary>The stamps and the reference number that came with microseconds, in 2015.</summary>
    private const int LaterStampsLength = 32;

    private readonly List<RecordField> _fields = [];
    private readonly List<Range> _numbers = [];

    private TaqRecord(int timeDigits, long midnight)
    {
        Add("Time", timeDigits, (block, cells) =>
            new TimeColumn(block.Map(cells, cell => midnight + TimeOfDay(cell)), isUtc: false));
        _numbers.Add(_fields[0].Bytes);
        Text("Exchange", 1);
        Add("Symbol", 16, (block, cells) => LabelCells.Labels(RecordBlock.Text(block, cells))
            .Relabel(symbol => string.Join(' ', symbol.Split(' ', StringSplitOptions.RemoveEmptyEntries))));
    }

    public IReadOnlyList<RecordField> Fields => _fields;

    /// <summary>The bytes that are read, from the start of a line.</summary>
    public int Length { get; private set; }

    /// <summary>Trades, quotes or the best quotes, by the length of the line. Null if it is none of them.</summary>
    public static TaqRecord? Of(ReadOnlySpan<byte> line, long midnight)
    {
        int digits = line.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (digits is not (MillisecondDigits or MicrosecondDigits) || !char.IsAsciiLetterUpper((char)line[digits]))
        {
            return null;
        }

        var record = new TaqRecord(digits, midnight);
        TaqRecord? found = (line.Length - digits - (digits == MicrosecondDigits ? LaterStampsLength : 0)) switch
        {
            >= 60 and <= 62 => record.Trade(),
            >= 80 and <= 88 => record.Quote(),
            >= 133 and <= 138 => record.Quote().Best(),
            _ => null,
        };
        return found?.Fits(line) == true ? found : null;
    }

    /// <summary>Whether the line has digits wherever a number belongs, and starts with a time of day.</summary>
    public bool Fits(ReadOnlySpan<byte> line)
    {
        foreach (Range number in _numbers)
        {
            if (line[number].TrimStart((byte)' ').ContainsAnyExceptInRange((byte)'0', (byte)'9'))
            {
                return false;
            }
        }

        return Number(line[..2]) < 24 && Number(line[2..4]) < 60 && Number(line[4..6]) < 60;
    }

    /// <summary>Leading blanks count as zeros, whose last four bits they share.</summary>
    private static long Number(ReadOnlySpan<byte> digits)
    {
        long number = 0;
        foreach (byte digit in digits)
        {
            number = (10 * number) + (digit & 0xF);
        }

        return number;
    }

    private static long TimeOfDay(ReadOnlySpan<byte> cell) =>
        (((3600 * Number(cell[..2])) + (60 * Number(cell[2..4])) + Number(cell[4..6])) * TimeSpan.TicksPerSecond)
        + (Number(cell[6..])
            * (cell.Length == MillisecondDigits ? TimeSpan.TicksPerMillisecond : TimeSpan.TicksPerMicrosecond));

    private TaqRecord Trade() => Text("Sale Condition", 4).Count("Trade Volume", 9).Price("Trade Price")
        .Text("Trade Stop Stock Indicator", 1).Text("Trade Correction Indicator", 2).Count("Sequence Number", 16)
        .Text("Source of Trade", 1);

    private TaqRecord Quote() => Price("Bid_Price").Count("Bid_Size", 7).Price("Offer_Price").Count("Offer_Size", 7)
        .Text("Quote_Condition", 1).Text("Market_Maker", 4).Skip(2).Count("Sequence_Number", 16)
        .Text("National_BBO_Ind", 1).Text("FINRA_BBO_Indicator", 1).Text("Quote_Cancel_Correction", 1)
        .Text("Source_Of_Quote", 1);

    private TaqRecord Best() => Text("NBBO_Quote_Condition", 1)
        .Text("Best_Bid_Exchange", 1).Price("Best_Bid_Price").Count("Best_Bid_Size", 7).Skip(7)
        .Text("Best_Offer_Exchange", 1).Price("Best_Offer_Price").Count("Best_Offer_Size", 7);

    private TaqRecord Text(string name, int width) => Add(name, width, RecordBlock.Text);

    private TaqRecord Count(string name, int width)
    {
        _numbers.Add(Length..(Length + width));
        return Add(name, width, (block, cells) => new IntegerColumn(block.Map(cells, Number)));
    }

    private TaqRecord Price(string name)
    {
        _numbers.Add(Length..(Length + PriceDigits));
        return Add(
            name, PriceDigits, (block, cells) => new NumberColumn(block.Map(cells, cell => Number(cell) / PriceScale)));
    }

    private TaqRecord Add(string name, int width, Func<RecordBlock, Range, Column> decode)
    {
        _fields.Add(new RecordField(name, Length..(Length + width), decode));
        return Skip(width);
    }

    private TaqRecord Skip(int width)
    {
        Length += width;
        return this;
    }
}
