using System.ComponentModel.DataAnnotations;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>
/// Both null models of Toth, Lillo and Farmer (section 2). Each trade of the market is a step, at which one member
/// trades with the rate and direction of its present patch. A crowd of others fills the remaining sides at random.
/// </summary>
internal sealed record PatchSimulation : ISimulation
{
    public const string Member = "A";

    private const double Lot = 100;

    /// <summary>An active patch lasts this many steps times a lognormal(1, 1) draw (equation 1).</summary>
    [Range(1, 1e12)]
    public double ActiveScale { get; init; } = 50;

    /// <summary>The same for the inactive patch after each active one (equation 4). 0 means none.</summary>
    [Range(0, 1e12)]
    public double InactiveScale { get; init; }

    /// <summary>Each patch draws its chance of a trade at a step evenly between this and the maximum.</summary>
    [Range(0.0, 1)]
    public double MinimumRate { get; init; } = 0.3;

    [Range(0.0, 1)]
    public double MaximumRate { get; init; } = 0.7;

    /// <summary>The chance that a trade goes against its patch's direction.</summary>
    [Range(0.0, 1)]
    public double Noise { get; init; }

    /// <summary>The standard deviation of the log size. 0 makes all sizes equal, as in the paper.</summary>
    [Range(0.0, 5)]
    public double SizeDispersion { get; init; }

    /// <summary>The number of other members.</summary>
    [Range(2, 100_000)]
    public int Crowd { get; init; } = 20;

    /// <summary>The endless patches that <see cref="Generate"/> follows. An inactive one has no direction.</summary>
    public IEnumerable<(long Length, sbyte Direction, double Rate)> Patches(RandomSource source)
    {
        RandomSource random = source.Stream(nameof(Patches));
        while (true)
        {
            long length = Length(ActiveScale);
            sbyte direction = random.NextSign();
            yield return (length, direction, double.Lerp(MinimumRate, MaximumRate, random.NextDouble()));
            if (InactiveScale > 0)
            {
                yield return (Length(InactiveScale), 0, 0);
            }
        }

        long Length(double scale) => (long)Math.Ceiling(scale * Math.Exp(1 + random.NextNormal()));
    }

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        if (MinimumRate > MaximumRate)
        {
            throw new FaultException(Fault.InvalidParameter, FormattableString.Invariant(
                $"MinimumRate ({MinimumRate}) is above MaximumRate ({MaximumRate}). Set both."));
        }

        int[] buyers = new int[frame.Count];
        int[] sellers = new int[frame.Count];
        double[] sizes = new double[frame.Count];
        double[] rates = new double[frame.Count];
        long[] numbers = new long[frame.Count];
        sbyte[] directions = new sbyte[frame.Count];
        int step = 0;
        int number = 0;
        foreach ((long length, sbyte direction, double rate) in Patches(random).TakeWhile(_ => step < frame.Count))
        {
            for (long end = Math.Min(frame.Count, step + length); step < end; step++)
            {
                cancellation.ThrowIfCancellationRequested();
                int side = random.NextDouble() >= rate ? 0 : random.NextDouble() < Noise ? -direction : direction;
                int one = random.Next(Crowd);
                int other = (one + random.Next(1, Crowd)) % Crowd;
                buyers[step] = side > 0 ? Crowd : one;
                sellers[step] = side < 0 ? Crowd : other;
                sizes[step] = Math.Ceiling(Lot * Math.Exp(SizeDispersion * random.NextNormal()));
                numbers[step] = number;
                directions[step] = direction;
                rates[step] = rate;
            }

            number++;
        }

        string[] names = [.. Enumerable.Range(1, Crowd).Select(member => $"C{member:D2}"), Member];
        Tape market = SimulatedPrices.Generate(frame, random, cancellation);
        Tape tape = Tape.Of(
            new(Field.Time, market.Fields[Field.Time]),
            new(Field.Price, market.Fields[Field.Price]),
            new(Field.Size, new NumberColumn(sizes)),
            new(Field.Buyer, new LabelColumn(buyers, names)),
            new(Field.Seller, new LabelColumn(sellers, names)),
            market.ByName["TrueSign"],
            new("TruePatch", new IntegerColumn(numbers)),
            new("TrueDirection", new SignColumn(directions)),
            new("TrueRate", new NumberColumn(rates)));
        return tape.Annotate("Parties");
    }
}
