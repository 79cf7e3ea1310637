using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that matches its trades with the quotes in a parameter.</summary>
public abstract class QuotesCmdlet : SessionCmdlet
{
    private readonly JoinReport _report = new();
    private QuoteJoiner? _joiner;

    private protected QuotesCmdlet()
    {
    }

    [Parameter]
    [Duration(AllowNegative = true)]
    public TimeSpan Lag { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    private protected QuoteBook? Book { get; private set; }

    /// <summary>Whether the user said which quote counts, rather than leave it to the data.</summary>
    private protected bool IsTimingStated => IsGiven(nameof(Lag)) || IsGiven(nameof(Strict));

    private protected void ReadQuotes(PSObject[]? quotes)
    {
        // -Column names the trades' columns. Import-Quote takes its own.
        var needs = new Needs(Field.Time, Field.Bid, Field.Ask) { Optional = [Field.BidSize, Field.AskSize] };
        List<Tape> tapes = ReadEach(quotes ?? [], needs, Options with { Columns = new Dictionary<Field, string[]>() });
        Book = new QuoteBook(tapes.Count > 0 ? tapes : throw Errors.InvalidParameter("-Quote holds no quotes."));
        _joiner = new QuoteJoiner(Book, IsTimingStated ? new QuoteLag(Lag, Strict) : null);
    }

    /// <summary>For a command that can also use the quotes which its trades carry.</summary>
    private protected void ReadOptionalQuotes(PSObject[]? quotes)
    {
        if (IsGiven("Quote"))
        {
            ReadQuotes(quotes);
        }
        else if (IsTimingStated)
        {
            throw Errors.InvalidParameter("-Lag and -Strict choose among the quotes in -Quote, which is missing.");
        }
    }

    private protected (Tape Trades, JoinedDay[] Days) Join(Tape trades)
    {
        (Tape joined, JoinedDay[] days) = Compute("Joining quotes", () => _joiner!.Join(trades, Cancellation));
        _report.Add(days);
        return (joined, days);
    }

    private protected override void Finish() => _report.Write(this, withTiming: !IsTimingStated);
}
