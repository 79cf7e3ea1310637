namespace MarketMicro.Liquidity;

/// <summary>Looks on one side of the book for the quote that explains a trade, stamp after stamp.</summary>
internal sealed class SideSearch(BookSide side, QuoteMatching matching)
{
    // Under Exact the loss is part of the key, so that enough left means just as much.
    private readonly QuoteIndex<(double Level, double Loss)> _open = new(
        matching == QuoteMatching.Unordered ? side.Sizes : side.Losses,
        quote => (side.Levels[quote], matching == QuoteMatching.Exact ? side.Losses[quote] : 0));

    private Candidates _candidates;

    public BookSide Side => side;

    /// <summary>The price by which a trade without a match is judged.</summary>
    public double Reference => side.Price(_candidates.Reference);

    private QuoteIndex<double> Retreats => field ??= new(
        [.. Enumerable.Range(0, side.Levels.Length).Select(quote => side.Retreats(quote) ? 1.0 : 0)],
        quote => side.Levels[quote + 1]);

    private MaxTree Highs => field ??= new(side.Levels);

    private MaxTree Lows => field ??= new(Array.ConvertAll(side.Levels, level => -level));

    public void MoveTo(long stamp) => _candidates = side.During(stamp);

    /// <summary>The first candidate at the trade's price that passes the test of size.</summary>
    public int? Match(double price, double size) => size > 0
        ? _open.First((side.Sign * price, matching == QuoteMatching.Exact ? size : 0), _candidates, size)
        : null;

    /// <summary>Notes that a quote which both sides claimed has been given this trade.</summary>
    public void Take(int quote, double size) => _open.Take(quote, size);

    /// <summary>Notes that a trade met this quote, which under Exact tells how far the stamp has come.</summary>
    public void Reach(int quote)
    {
        if (matching == QuoteMatching.Exact)
        {
            _candidates = _candidates with { Reference = quote };
        }
    }

    /// <summary>The quote with which the side first retreated to the price.</summary>
    public int? SweptTo(double price) => Retreats.First(side.Sign * price, _candidates, 1) + 1;

    /// <summary>The quote with which the side first retreated past the price, given that none stopped at it.</summary>
    public int? SweptPast(double price)
    {
        double level = side.Sign * price;
        int better = Lows.First(_candidates.Start, Math.BitIncrement(-level));
        int worse = better < _candidates.End ? Highs.First(better, level) : MaxTree.None;
        return worse <= _candidates.End ? worse : null;
    }
}
