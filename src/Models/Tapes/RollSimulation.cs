using System.ComponentModel.DataAnnotations;
using MarketMicro.Numerics;

namespace MarketMicro.Tapes;

/// <summary>
/// The Roll model: the log efficient price is a Gaussian random walk, and a trade lies a half-spread above or below
/// it with equal probability (van der Wel, Menkveld and Sarkar, equations 1 and 2). The defaults are Table 2's.
/// </summary>
internal sealed record RollSimulation : ISimulation
{
    private const double Lot = 100;
    private const double MeanExtraLots = 3;

    /// <summary>In units of the log price.</summary>
    [Range(0, 0.1)]
    public double HalfSpread { get; init; } = 2e-4;

    /// <summary>The variance of the log efficient price's step from one trade to the next.</summary>
    [Range(0, 1e-4)]
    public double EfficientVariance { get; init; } = 1e-8;

    /// <summary>The price grid, to which asks round up and bids down. 0 means none.</summary>
    [Range(0, 1e6)]
    public double TickSize { get; init; }

    /// <summary>The autocorrelation of the signs: the chance that a trade simply follows the one before.</summary>
    [Range(0, 0.999)]
    public double Persistence { get; init; }

    /// <summary>
    /// The chance that a trade is one more fill of the order before it, with the same stamp, side and efficient price.
    /// </summary>
    [Range(0, 0.99)]
    public double SplitFills { get; init; }

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        TimeColumn times = frame.Arrivals(random);
        double[] prices = new double[frame.Count];
        double[] sizes = new double[frame.Count];
        double[] efficient = new double[frame.Count];
        sbyte[] signs = new sbyte[frame.Count];
        double drift = 0;
        double volatility = Math.Sqrt(EfficientVariance);
        for (int day = 0; day < frame.Days; day++)
        {
            (int first, int count) = frame.Rows(day).GetOffsetAndLength(frame.Count);
            for (int i = first; i < first + count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (i > first && random.NextDouble() < SplitFills)
                {
                    times.Values[i] = times.Values[i - 1];
                    signs[i] = signs[i - 1];
                }
                else
                {
                    drift += i > 0 ? volatility * random.NextNormal() : 0;
                    signs[i] = i > first && random.NextDouble() < Persistence ? signs[i - 1] : random.NextSign();
                }

                efficient[i] = Decimals.Snap(frame.Price * Math.Exp(drift));
                prices[i] = Decimals.Snap(OnGrid(efficient[i] * Math.Exp(HalfSpread * signs[i]), signs[i]));
                sizes[i] = Lot * (1 + Math.Floor(MeanExtraLots * random.NextExponential()));
            }
        }

        return Tape.Of(
            new(Field.Time, times),
            new(Field.Price, new NumberColumn(prices)),
            new(Field.Size, new NumberColumn(sizes)),
            new("TrueSign", new SignColumn(signs)),
            new("TrueEfficientPrice", new NumberColumn(efficient)));
    }

    private double OnGrid(double quote, int sign) => TickSize == 0
        ? quote
        : TickSize * Math.Max(1, sign > 0 ? Math.Ceiling(quote / TickSize) : Math.Floor(quote / TickSize));
}
