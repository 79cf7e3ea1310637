namespace MarketMicro.Training;

/// <summary>
/// A market with queues at its best quotes, whose every habit is drawn at random. It is cruder than a real one, but
/// there is no end of it, and it shows the network kinds of market that the tapes lack.
/// </summary>
internal sealed class BookMarket
{
    private const int MostFills = 60;

    private readonly RandomSource _random;
    private readonly Habits _habits;
    private readonly Queue _bid = new() { Price = 1_000_000 };
    private readonly Queue _ask = new();
    private readonly (double Size, sbyte Side)[] _programs;
    private readonly List<Print> _prints = [];
    private double _time;
    private double _mood;
    private double _pace;
    private sbyte _side = 1;
    private int _drift = 1;
    private bool _swept;

    private BookMarket(RandomSource random)
    {
        _random = random;
        _habits = new Habits(random);
        _ask.Price = _bid.Price + Spread();
        Refill(_bid, 1);
        Refill(_ask, 1);
        _programs = [NewProgram(), NewProgram(), NewProgram()];
    }

    public static Lesson Draw(RandomSource random)
    {
        var market = new BookMarket(random);
        while (market._prints.Count < Lesson.Longest)
        {
            market.Execute(market.NextOrder());
        }

        return Print.ToLesson(market._prints);
    }

    /// <summary>Lets time pass, sets the side of the next order, and returns its size.</summary>
    private double NextOrder()
    {
        _mood = (0.97 * _mood) + (0.24 * _random.NextNormal());
        _pace = (0.98 * _pace) + (0.15 * _random.NextNormal());
        if (_random.Happens(_habits.Herding * (_swept ? 1.6 : 0.7)))
        {
            _time += _habits.ReactionTime * _random.LogNormal(1.3);
            _side = (sbyte)(_random.Happens(0.08) ? -_side : _side);
            return Size(_habits.TakerSize);
        }

        double wait = _random.NextExponential();
        _time += _habits.MeanWait * wait * Math.Exp(_pace);
        MoveQuotes(wait);
        if (_random.Happens(_habits.ProgramShare))
        {
            ref (double Size, sbyte Side) program = ref _programs[_random.Next(_programs.Length)];
            program = _random.Happens(0.03) ? NewProgram() : program;
            _side = program.Side;
            return program.Size;
        }

        if (!_random.Happens(_habits.Persistence * Math.Exp(-0.5 * wait)))
        {
            _side = (sbyte)(_random.Happens(0.5 + (0.15 * _mood)) ? 1 : -1);
        }

        return Size(_habits.TakerSize + (_habits.BuyersSize * _side));
    }

    /// <summary>Between two orders come news, new quotes inside the spread, and cancellations.</summary>
    private void MoveQuotes(double wait)
    {
        if (_random.Happens(1 - Math.Exp(-1.5 * wait * _habits.News)))
        {
            _drift = _random.Happens(_habits.Trend) ? (_random.Happens(0.5) ? _side : _drift)
                : _random.Happens(_bid.Orders / (_bid.Orders + _ask.Orders)) ? 1
                : -1;
            Against(_drift).Price += _drift * (1 + Ticks(_habits.Holes + (0.3 * _habits.ExtraSpread)));
            Refill(Against(_drift), 1);
        }

        long spread = Spread();
        if (_ask.Price - _bid.Price > spread && _random.Happens(0.85))
        {
            int improved = !_swept && _habits.IsTight ? (_random.Happens(0.8) ? -_drift : _drift)
                : _random.Happens(_swept ? _habits.Resilience : 0.5) ? _side
                : -_side;
            Against(improved).Price = Against(-improved).Price + (improved * spread);
            Refill(Against(improved), 0.3);
        }

        foreach (Queue queue in (Queue[])[_bid, _ask])
        {
            queue.Orders += _random.Happens(0.5) ? 0 : _random.Happens(0.55) ? 1 : queue.Orders > 1 ? -1 : 0;
        }
    }

    private void Execute(double size)
    {
        Queue queue = Against(_side);
        bool hasLimit = _random.Happens(0.6);
        _swept = false;
        for (int fills = 0; size > 0 && fills < MostFills && _prints.Count < Lesson.Longest; fills++)
        {
            double fill = Math.Min(size, queue.Front);
            _prints.Add(new Print(queue.Price, (long)_time, fill, _side));
            _time += _habits.FillTime * _random.NextExponential();
            size -= fill;
            queue.Front -= fill;
            if (queue.Front > 0)
            {
                continue;
            }

            queue.Front = Size(0);
            if (--queue.Orders > 0)
            {
                continue;
            }

            long emptied = queue.Price;
            queue.Price += _side * (1 + Ticks(_habits.Holes));
            Refill(queue, 1);
            _swept = true;
            _drift = _side;
            if (hasLimit && size > 0)
            {
                Rest(emptied, size);
                return;
            }
        }
    }

    /// <summary>What is left of a limit order often becomes the best quote of its own side.</summary>
    private void Rest(long price, double size)
    {
        if (_random.Happens(0.6))
        {
            Queue own = Against(-_side);
            own.Price = price;
            own.Orders = 1;
            own.Front = size;
        }
    }

    /// <summary>The queue that an order of this side trades with.</summary>
    private Queue Against(int side) => side > 0 ? _ask : _bid;

    private void Refill(Queue queue, double share)
    {
        queue.Orders = Math.Max(1, Math.Ceiling(share * _habits.Depth * _random.NextExponential()));
        queue.Front = Size(0);
    }

    private (double, sbyte) NewProgram() => (Size(-0.5), _random.NextSign());

    private long Spread() => 1 + (Ticks(_habits.ExtraSpread) / 2) + (Ticks(_habits.ExtraSpread) / 2);

    /// <summary>A geometric count with this mean.</summary>
    private long Ticks(double mean) => (long)(_random.NextExponential() / Math.Log(1 + (1 / (mean + 1e-9))));

    private double Size(double logFactor)
    {
        double lots = _habits.Lots * Math.Exp(logFactor) * _random.LogNormal(_habits.SizeSpread);
        double size = Math.Max(1, Math.Round(lots));
        double unit = _random.Happens(_habits.Roundness) ? Math.Pow(10, Math.Floor(Math.Log10(size))) : 1;
        return unit * Math.Round(size / unit);
    }

    private sealed class Queue
    {
        public long Price { get; set; }

        public double Orders { get; set; }

        /// <summary>The size of the order that is first in line.</summary>
        public double Front { get; set; }
    }

    /// <summary>Prices are in ticks of the grid, times in ticks of the clock, and the rest mostly chances.</summary>
    private sealed class Habits
    {
        public Habits(RandomSource random)
        {
            IsTight = random.Happens(0.55);
            ExtraSpread = IsTight ? random.Between(0.005, 0.4) : random.Between(0.4, 40);
            Depth = IsTight ? random.Between(2, 150) : random.Between(1, 4);
            Holes = !IsTight ? ExtraSpread * random.Between(0.05, 0.6)
                : random.Happens(0.7) ? 0
                : random.Between(0.1, 10);
            News = IsTight ? random.Between(0.003, 0.3) : random.Between(0.1, 0.95);
            Trend = 0.5 * random.NextDouble();
            Resilience = random.NextDouble();
            Lots = random.Between(2, 3000);
            SizeSpread = random.Between(0.7, 2.4);
            Roundness = random.NextDouble();
            TakerSize = 0.6 * random.NextNormal();
            BuyersSize = 0.3 * random.NextNormal();
            Persistence = 0.6 * random.NextDouble();
            Herding = 0.45 * random.NextDouble();
            ProgramShare = random.Happens(0.4) ? 0 : 0.5 * random.NextDouble();
            MeanWait = random.Between(1e6, 3e8);
            ReactionTime = random.Between(1e3, 3e6);
            FillTime = random.Happens(0.65) ? 0 : random.Between(20, 5000);
        }

        /// <summary>Whether the spread is mostly one tick, with long queues.</summary>
        public bool IsTight { get; }

        public double ExtraSpread { get; }

        /// <summary>The mean number of orders at a price.</summary>
        public double Depth { get; }

        /// <summary>The mean number of empty prices behind a quote.</summary>
        public double Holes { get; }

        public double News { get; }

        public double Trend { get; }

        /// <summary>The chance that a swept side comes back, rather than the other side following it.</summary>
        public double Resilience { get; }

        public double Lots { get; }

        public double SizeSpread { get; }

        public double Roundness { get; }

        /// <summary>In logarithms, against the resting orders.</summary>
        public double TakerSize { get; }

        public double BuyersSize { get; }

        public double Persistence { get; }

        public double Herding { get; }

        public double ProgramShare { get; }

        public double MeanWait { get; }

        public double ReactionTime { get; }

        public double FillTime { get; }
    }
}
