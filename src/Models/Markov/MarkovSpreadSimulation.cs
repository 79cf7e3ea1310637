using System.ComponentModel.DataAnnotations;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Markov;

/// <summary>
/// A spread that is a Markov process in continuous time. It changes at every trade, after an exponential wait whose
/// mean is inversely proportional to the spread. A hidden intensity, off by default, takes the Markov property away.
/// </summary>
internal sealed record MarkovSpreadSimulation : ISimulation
{
    // The continuous spread's logarithm is an autoregression around two ticks.
    private const double SpreadPersistence = 0.8;
    private const double SpreadVolatility = 0.4;

    /// <summary>The spread steps between 1 and this many ticks. 0 makes it continuous.</summary>
    [Range(0, 1000)]
    public int Levels { get; init; } = 4;

    [Range(1e-8, 1e6)]
    public double TickSize { get; init; } = 0.01;

    /// <summary>The length of the trading day, which its trades fill.</summary>
    [Range(0.001, 14.0)]
    public double Hours { get; init; } = SimulationFrame.DayLength.TotalHours;

    /// <summary>The seconds that stamps are cut down to a multiple of.</summary>
    [Range(1e-7, 3600)]
    public double Resolution { get; init; } = 1e-6;

    /// <summary>The share by which waits are shorter at the open and the close, and longer at midday.</summary>
    [Range(0, 0.95)]
    public double Seasonality { get; init; }

    /// <summary>The standard deviation of a hidden log intensity that divides the waits.</summary>
    [Range(0, 3.0)]
    public double HiddenVolatility { get; init; }

    /// <summary>The autocorrelation of the hidden log intensity from one trade to the next.</summary>
    [Range(-0.999, 0.999)]
    public double HiddenPersistence { get; init; } = 0.9;

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        double[] bids = new double[frame.Count];
        double[] asks = new double[frame.Count];
        double[] intensities = new double[frame.Count];
        double[] waits = new double[frame.Count];
        sbyte[] signs = new sbyte[frame.Count];
        double bid = Math.Round(frame.Price / TickSize);
        double spread = Levels == 1 ? 1 : 2;
        double hidden = HiddenVolatility * random.NextNormal();
        for (int i = 0; i < frame.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            bid = Math.Max(1, bid + random.Next(-1, 2));
            spread = NextSpread(spread, random);
            hidden = Autoregress(hidden, HiddenPersistence, HiddenVolatility, random);
            bids[i] = Decimals.Snap(bid * TickSize);
            asks[i] = Decimals.Snap((bid + spread) * TickSize);
            signs[i] = random.NextSign();
            intensities[i] = Math.Exp(hidden);
            waits[i] = random.NextExponential() / (spread * intensities[i]);
        }

        return Tape.Of(
            new(Field.Time, Stamp(frame, waits)),
            new(Field.Price, new NumberColumn([.. signs.Select((sign, i) => sign > 0 ? asks[i] : bids[i])])),
            new(Field.Bid, new NumberColumn(bids)),
            new(Field.Ask, new NumberColumn(asks)),
            new("TrueSign", new SignColumn(signs)),
            new("TrueHiddenIntensity", new NumberColumn(intensities)));
    }

    private static double Autoregress(double value, double persistence, double volatility, RandomSource random) =>
        (persistence * value) + (volatility * Math.Sqrt(1 - (persistence * persistence)) * random.NextNormal());

    /// <summary>In ticks.</summary>
    private double NextSpread(double spread, RandomSource random) => Levels switch
    {
        0 => 2 * Math.Exp(Autoregress(Math.Log(spread / 2), SpreadPersistence, SpreadVolatility, random)),
        1 => 1,
        _ => spread + (spread == 1 ? 1 : spread == Levels ? -1 : random.NextSign()),
    };

    /// <summary>Stretches each day's waits to fill it, on a clock that runs slowly at midday.</summary>
    private TimeColumn Stamp(SimulationFrame frame, double[] waits)
    {
        long step = (long)Math.Round(Resolution * TimeSpan.TicksPerSecond);
        long[] ticks = new long[frame.Count];
        for (int day = 0; day < frame.Days; day++)
        {
            (int first, int count) = frame.Rows(day).GetOffsetAndLength(frame.Count);
            long open = frame.Open(day);
            double total = waits[frame.Rows(day)].Sum();
            double share = 0;
            for (int i = first; i < first + count; i++)
            {
                double warped = share - (Seasonality * Math.Sin(Math.Tau * share) / Math.Tau);
                ticks[i] = open + (step * (long)(warped * Hours * TimeSpan.TicksPerHour / step));
                share += waits[i] / total;
            }
        }

        return new TimeColumn(ticks, frame.Start.Kind == DateTimeKind.Utc);
    }
}
