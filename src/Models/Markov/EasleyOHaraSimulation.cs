using System.ComponentModel.DataAnnotations;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Markov;

/// <summary>
/// The model of Easley and O'Hara (Amaro de Matos and Fernandes, section 3). Informed traders may know that the value
/// is about to rise or fall. In each interval one trader buys, sells or stays away, and the market maker, who learns
/// from all three, quotes the expected value given a sale and given a purchase.
/// </summary>
internal sealed record EasleyOHaraSimulation : ISimulation
{
    private const long UsualInterval = 5 * TimeSpan.TicksPerMinute;
    private const long LongestDay = 8 * TimeSpan.TicksPerHour;

    /// <summary>The chance that there is news (alpha).</summary>
    [Range(0, 1.0)]
    public double NewsProbability { get; init; } = 3.0 / 4;

    /// <summary>The chance that the value falls (delta).</summary>
    [Range(0, 1.0)]
    public double BadNewsProbability { get; init; } = 1.0 / 2;

    /// <summary>Given news, the chance that a trader knows it (mu).</summary>
    [Range(0, 0.99)]
    public double InformedShare { get; init; } = 1.0 / 6;

    /// <summary>The sellers among the uninformed (gamma). The paper prints 1/3 but computes with 1/2.</summary>
    [Range(0.01, 0.99)]
    public double SellerShare { get; init; } = 1.0 / 2;

    /// <summary>The chance that an uninformed buyer trades (epsilon B).</summary>
    [Range(0.01, 1)]
    public double BuyerActivity { get; init; } = 1.0 / 3;

    /// <summary>The chance that an uninformed seller trades (epsilon S).</summary>
    [Range(0.01, 1)]
    public double SellerActivity { get; init; } = 1.0 / 3;

    /// <summary>How far the value rises or falls, in units of price.</summary>
    [Range(1e-12, 1e12)]
    public double ValueStep { get; init; } = 2;

    /// <summary>The intervals after which, as at each open, the value moves and news is drawn again.</summary>
    [Range(1, int.MaxValue)]
    public int Intervals { get; init; } = 96;

    /// <summary>Whether to give the quote of every interval in place of the trades.</summary>
    public bool Quotes { get; init; }

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        if (frame.Price <= ValueStep)
        {
            throw new FaultException(Fault.InvalidParameter, FormattableString.Invariant(
                $"-Price must exceed the setting ValueStep, which is {ValueStep}. Raise the one or lower the other."));
        }

        var rows = new List<Row>(frame.Count);
        double value = frame.Price;
        for (int day = 0; day < frame.Days; day++)
        {
            int end = frame.Rows(day).End.Value;
            for (long first = 0; rows.Count < end; first += Intervals)
            {
                int move = random.NextDouble() < BadNewsProbability ? -1 : 1;
                int news = random.NextDouble() < NewsProbability ? move : 0;
                IEnumerable<Row> episode = Trade(new Row(frame.Open(day), first, value, news), random, cancellation);
                rows.AddRange(episode.Where(row => Quotes || row.Sign != 0).Take(end - rows.Count));

                // The value stays where one more fall could take a bid to zero.
                value += value + (move * ValueStep) > ValueStep ? move * ValueStep : 0;
            }
        }

        return ToTape(rows, frame.Start.Kind == DateTimeKind.Utc);
    }

    private IEnumerable<Row> Trade(Row row, RandomSource random, CancellationToken cancellation)
    {
        var beliefs = new Beliefs(
            NewsProbability * BadNewsProbability, 1 - NewsProbability, NewsProbability * (1 - BadNewsProbability));
        for (int i = 0; i < Intervals; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            double draw = random.NextDouble();
            int sign = draw < Chance(1, row.News) ? 1 : 1 - draw <= Chance(-1, row.News) ? -1 : 0;
            yield return row with { Interval = row.Interval + i, Sign = sign, Bid = Quote(-1), Ask = Quote(1) };
            beliefs = Learn(beliefs, sign);
        }

        double Quote(int sign)
        {
            (double bad, double none, double good) = Learn(beliefs, sign);
            return Decimals.Snap(row.Value + (ValueStep * (good - bad + (none * (1 - (2 * BadNewsProbability))))));
        }
    }

    /// <summary>The chance of a buy (1), a sell (-1) or neither, given good (1), bad (-1) or no news.</summary>
    private double Chance(int sign, int news)
    {
        double buy = (1 - SellerShare) * BuyerActivity;
        double sell = SellerShare * SellerActivity;
        double uninformed = sign > 0 ? buy : sign < 0 ? sell : Math.Max(0, 1 - buy - sell);
        return news == 0 ? uninformed : ((1 - InformedShare) * uninformed) + (sign == news ? InformedShare : 0);
    }

    private Beliefs Learn(Beliefs prior, int sign)
    {
        double bad = prior.Bad * Chance(sign, -1);
        double none = prior.None * Chance(sign, 0);
        double good = prior.Good * Chance(sign, 1);
        double total = bad + none + good;
        return new Beliefs(bad / total, none / total, good / total);
    }

    private Tape ToTape(List<Row> rows, bool isUtc)
    {
        // All intervals shrink alike if the busiest day needs it.
        long interval = Math.Min(UsualInterval, LongestDay / (1 + rows.Max(row => row.Interval)));
        NamedColumn[] price = Quotes ? [] : [new(Field.Price, Numbers(row => row.Sign > 0 ? row.Ask : row.Bid))];
        return Tape.Of(
        [
            new(Field.Time, new TimeColumn([.. rows.Select(row => row.Open + (row.Interval * interval))], isUtc)),
            .. price,
            new(Field.Bid, Numbers(row => row.Bid)),
            new(Field.Ask, Numbers(row => row.Ask)),
            new("TrueSign", new SignColumn([.. rows.Select(row => (sbyte)row.Sign)])),
            new("TrueNews", new IntegerColumn([.. rows.Select(row => (long)row.News)])),
        ]);

        NumberColumn Numbers(Func<Row, double> select) => new([.. rows.Select(select)]);
    }

    private readonly record struct Beliefs(double Bad, double None, double Good);

    /// <param name="Interval">Counted from the open.</param>
    /// <param name="Value">What the asset was last known to be worth.</param>
    private readonly record struct Row(
        long Open, long Interval, double Value, int News, int Sign = 0, double Bid = 0, double Ask = 0);
}
