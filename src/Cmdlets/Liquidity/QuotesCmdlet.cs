using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that matches its trades with the quotes in a parameter.</summary>
public abstract class QuotesCmdlet : SessionCmdlet
{
    private long _trades;
    private long _unmatched;

    private protected QuotesCmdlet()
    {
    }

    private protected QuoteBook? Book { get; private set; }

    private protected void ReadQuotes(PSObject[]? quotes)
    {
        // -Column names the trades' columns. Import-Quote takes its own.
        var needs = new Needs(Field.Time, Field.Bid, Field.Ask) { Optional = [Field.BidSize, Field.AskSize] };
        Tape? tape = ReadAll(quotes ?? [], needs, Options with { Columns = new Dictionary<Field, string[]>() });
        Book = new QuoteBook(tape ?? throw Errors.InvalidParameter("-Quote holds no quotes."));
    }

    private protected Tape Join(Tape trades, TimeSpan lag, bool strict)
    {
        int[] rows = Book!.Find(trades, -lag, strict);
        _trades += trades.Count;
        _unmatched += rows.AsSpan().Count(QuoteBook.NoQuote);
        return Book.Attach(trades, rows);
    }

    private protected sealed override void Finish()
    {
        string message = $"{_unmatched} of {_trades} trades have no earlier quote of their symbol and day.";
        if (2 * _unmatched > _trades)
        {
            WriteWarning($"{message} Do both inputs have the same symbols, dates and time zone?");
        }
        else if (_unmatched > 0)
        {
            WriteVerbose(message);
        }
    }
}
