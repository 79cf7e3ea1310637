using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>Builds a simulated tape's prices and its truth, trade by trade. All moves are in basis points.</summary>
internal sealed class PricePath(SimulationFrame frame)
{
    /// <summary>Prices stay well inside the range of a double.</summary>
    private const double LargestLog = 650;

    private readonly double[] _prices = new double[frame.Count];
    private readonly double[] _values = new double[frame.Count];
    private readonly double[] _permanent = new double[frame.Count];
    private readonly double[] _transitory = new double[frame.Count];
    private double _value;
    private int _row;

    public NamedColumn Prices => new(Field.Price, new NumberColumn(_prices));

    public NamedColumn[] Truth =>
    [
        new("TrueFundamentalValue", new NumberColumn(_values)),
        new("TruePermanentJumpBps", new NumberColumn(_permanent)),
        new("TrueTransitoryJumpBps", new NumberColumn(_transitory)),
    ];

    /// <summary>A normal jump with probability <paramref name="rate"/>, and otherwise 0.</summary>
    public static double Jump(RandomSource random, double rate, double mean, double deviation) =>
        random.NextDouble() < rate ? mean + (deviation * random.NextNormal()) : 0;

    /// <param name="step">The move of the fundamental value, apart from its jump.</param>
    /// <param name="premium">The price less the fundamental value, apart from its jump.</param>
    public void Add(double step, double permanentJump, double premium, double transitoryJump)
    {
        _value += step + permanentJump;
        _permanent[_row] = permanentJump;
        _transitory[_row] = transitoryJump;
        _values[_row] = Price(_value);
        _prices[_row] = Price(_value + premium + transitoryJump);
        _row++;
    }

    private double Price(double level) => Math.Abs(level) < LargestLog * Units.BasisPoints
        ? Decimals.Snap(frame.Price * Math.Exp(level / Units.BasisPoints))
        : throw new FaultException(
            Fault.LimitExceeded,
            $"After {_row} trades the simulated price has drifted out of the range of numbers. Lower -Count, or the "
            + "drift or the jumps in -Setting.");
}
