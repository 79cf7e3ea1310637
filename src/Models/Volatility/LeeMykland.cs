using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Volatility;

/// <summary>
/// Lee and Mykland's (2008) test. Each return on a grid is divided by the deviation that bipower variation gives for
/// the returns before it, and is a jump if it exceeds what the largest of a day's normal returns would reach. The
/// window runs on from day to day, without the nights. Only the kind, the q-value and the day's length look ahead.
/// </summary>
/// <param name="significance">The chance of a false alarm in a day.</param>
/// <param name="interval">The grid's, or null for the default of the symbol's longest day.</param>
/// <param name="window">The most returns that the deviation rests on.</param>
internal sealed class LeeMykland(double significance, TimeSpan? interval, int window)
{
    public const double DefaultSignificance = 0.01;

    /// <summary>The paper's choice for five-minute returns.</summary>
    public const int DefaultWindow = 270;

    /// <summary>Testing starts after so many returns, without waiting for a full window.</summary>
    public const int ShortestWindow = 15;

    /// <summary>So many products of adjacent returns tell as much of a variance as one squared return.</summary>
    private const double ProductsPerFreedom = 1.3;

    private const string TooShort = "Too few returns on the grid, so no jumps can be found";
    private const string Stale = "The price often stands still, so many returns are not tested. Try a longer -Interval";

    /// <summary>The size that the largest of so many standard normal values exceeds by chance, after Gumbel.</summary>
    public static double Threshold(int returns, double significance)
    {
        double logCount = Math.Log(Math.Max(returns, ShortestWindow));
        double root = Math.Sqrt(2 * logCount);
        return root - (Math.Log(Math.PI * logCount) / (2 * root)) - (Math.Log(-double.LogP1(-significance)) / root);
    }

    /// <summary>The jumps, and a status that says what the trades lacked.</summary>
    /// <param name="columns">Receives the verdict on each trade that ends a return.</param>
    public (List<PriceJump> Jumps, string Status) Find(
        Series symbol, GridVerdictColumns? columns, CancellationToken cancellation)
    {
        (List<Test> tests, int stale) = Tests(symbol, cancellation);
        List<Test> found = tests.FindAll(test => Math.Abs(test.Statistic) > test.Threshold);

        // The deviation is an estimate, which gives the statistic heavier tails than the threshold allows for.
        double[] probabilities =
            [.. found.Select(test => 2 * StudentT.CDF(0, 1, test.Freedom, -Math.Abs(test.Statistic)))];
        double[] qValues = FalseDiscovery.QValues(probabilities, tests.Count);
        List<PriceJump> jumps = [.. found.Select((test, i) => new PriceJump
        {
            Symbol = symbol.Symbol,
            Source = symbol.Tape.SourceOf(symbol.Row(test.Index)),
            Time = symbol.Time(test.Index),
            Index = test.Index,
            Kind = test.Next is not { } next ? JumpKind.Pending
                : next / test.Return <= -0.5 ? JumpKind.Transitory
                : JumpKind.Permanent,
            Direction = Math.Sign(test.Return),
            Price = test.Price,
            ExpectedPrice = test.EarlierPrice,
            SizeBps = test.Return * Units.BasisPoints,
            TailProbability = probabilities[i],
            QValue = qValues[i],
        })];
        columns?.Set(symbol, tests, jumps);
        return (jumps, 4 * stale > tests.Count ? Stale : tests.Count == 0 ? TooShort : Statuses.Ok);
    }

    /// <summary>The returns that can be tested, and how many cannot since the price mostly stood still.</summary>
    public (List<Test> Tests, int Stale) Tests(Series symbol, CancellationToken cancellation)
    {
        List<Series> days = symbol.Days();
        TimeSpan width = interval ?? GridReturns.DefaultInterval(days.Max(GridReturns.SpanOf));
        TradingHours hours = symbol.FindHours();
        var recent = new RecentProducts(window - 1);
        var tests = new List<Test>();
        int stale = 0;
        int offset = 0;
        foreach (Series day in days)
        {
            cancellation.ThrowIfCancellationRequested();
            if (hours.Contains(day.Tape.WallClock![day.Row(0)]))
            {
                stale += TestDay(day, offset, new GridReturns(day, width, hours), recent, tests);
            }

            offset += day.Count;
        }

        return (tests, stale);
    }

    private static double Freedom(int products) => products / ProductsPerFreedom;

    /// <summary>
    /// The threshold that a window which is still filling passes by chance as seldom as a full one passes the paper's.
    /// A t with v degrees of freedom is about as rare as a normal value whose square is (v - 1/2) ln(1 + t² / v).
    /// </summary>
    private double Widen(double threshold, double freedom)
    {
        double full = Freedom(window - 1);
        double normalSquare = (full - 0.5) * Math.Log(1 + (threshold * threshold / full));
        return Math.Sqrt(freedom * (Math.Exp(normalSquare / (freedom - 0.5)) - 1));
    }

    private int TestDay(Series day, int offset, GridReturns grid, RecentProducts recent, List<Test> tests)
    {
        ReadOnlySpan<double> prices = day.Prices;
        double[] returns = grid.Values;
        double threshold = Threshold(returns.Length, significance);
        int stale = 0;
        for (int i = 0; i < returns.Length; i++)
        {
            if (recent.Count >= ShortestWindow - 1 && recent.AreMostlyZero)
            {
                stale++;
            }
            else if (recent.Count >= ShortestWindow - 1)
            {
                tests.Add(new Test(offset + grid.Steps[i].To, prices[grid.Steps[i].From], prices[grid.Steps[i].To])
                {
                    Deviation = Math.Sqrt(Math.PI / 2 * recent.Mean),
                    Freedom = Freedom(recent.Count),
                    Threshold = recent.IsFull ? threshold : Widen(threshold, Freedom(recent.Count)),
                    Next = i + 1 < returns.Length ? returns[i + 1] : null,
                });
            }

            if (i > 0)
            {
                recent.Add(Math.Abs(returns[i] * returns[i - 1]));
            }
        }

        return stale;
    }

    /// <param name="Index">The position among the symbol's trades of the one that ends the return.</param>
    internal readonly record struct Test(int Index, double EarlierPrice, double Price)
    {
        public double Deviation { get; init; }

        public double Freedom { get; init; }

        public double Threshold { get; init; }

        /// <summary>The day's next return, if there is one.</summary>
        public double? Next { get; init; }

        public double Return => Math.Log(Price / EarlierPrice);

        public double Statistic => Return / Deviation;
    }

    private sealed class RecentProducts(int capacity)
    {
        private readonly Queue<double> _products = [];
        private double _sum;
        private int _zeros;

        public int Count => _products.Count;

        public bool IsFull => Count == capacity;

        public double Mean => _sum / Count;

        /// <summary>Bipower variation is then so low that a single tick would pass for a jump.</summary>
        public bool AreMostlyZero => 2 * _zeros > Count;

        public void Add(double product)
        {
            _products.Enqueue(product);
            Tally(product, 1);
            if (Count > capacity)
            {
                Tally(_products.Dequeue(), -1);
            }
        }

        private void Tally(double product, int weight)
        {
            _sum += weight * product;
            _zeros += product == 0 ? weight : 0;
        }
    }
}
