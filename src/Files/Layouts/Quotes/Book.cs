namespace MarketMicro.Files;

/// <summary>An order book as the size at each price. A side is +1 for bids and -1 for asks.</summary>
internal sealed class Book
{
    private readonly Side _bids = new();
    private readonly Side _asks = new();

    /// <summary>The best prices and their sizes, NaN for an empty side.</summary>
    public Top Top => new(_bids.At(_bids.Prices.Max), _asks.At(_asks.Prices.Min));

    /// <summary>A size that is not positive removes the level.</summary>
    public void Set(int side, double price, double size)
    {
        Side levels = Of(side);
        if (size > 0 && double.IsFinite(price))
        {
            levels.Sizes[price] = size;
            levels.Prices.Add(price);
        }
        else if (levels.Sizes.Remove(price))
        {
            levels.Prices.Remove(price);
        }
    }

    public void Add(int side, double price, double size) =>
        Set(side, price, Of(side).Sizes.GetValueOrDefault(price) + size);

    public void Clear(int side)
    {
        Of(side).Sizes.Clear();
        Of(side).Prices.Clear();
    }

    public void Clear()
    {
        Clear(1);
        Clear(-1);
    }

    private Side Of(int side) => side > 0 ? _bids : _asks;

    private sealed class Side
    {
        public SortedSet<double> Prices { get; } = [];

        public Dictionary<double, double> Sizes { get; } = [];

        public Level At(double price) => Prices.Count == 0 ? Level.None : new Level(price, Sizes[price]);
    }
}

internal readonly record struct Level(double Price, double Size)
{
    public static readonly Level None = new(double.NaN, double.NaN);
}

internal readonly record struct Top(Level Bid, Level Ask);
