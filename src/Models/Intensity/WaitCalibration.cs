using System.Runtime.CompilerServices;

namespace MarketMicro.Intensity;

/// <summary>Corrects the filter's probabilities by how its earlier forecasts came out. Nothing looks ahead.</summary>
/// <remarks>
/// Real orders cluster more than exponential waits do. So each wait's cumulative hazard, which the model says is a
/// standard exponential, is counted in bins. While the tails of that record contradict the model, the record takes
/// its place. Probabilities here are those of a longer wait.
/// </remarks>
internal sealed class WaitCalibration
{
    // The bins are the leading bits of the hazard: eight to each doubling, from 2^-30 to 2^8.
    private const int Shift = 49;
    private const long FirstKey = (1023 - 30) * 8;
    private const int Bins = 38 * 8;

    // The record fades over so many waits, since the open clusters otherwise than noon. The model counts as a few.
    private const int Memory = 500;
    private const double ModelWaits = 5;

    // A tail contradicts the model if it is off by this many standard errors, and by enough to matter.
    private const double Tail = 0.025;
    private const double Errors = 3.5;
    private const double Tolerance = 0.0075;

    // The model's probability at the lower edge of each bin, and then at infinity.
    private static readonly double[] Edges =
    [
        1,
        .. Enumerable.Range(1, Bins - 1)
            .Select(bin => Math.Exp(-BitConverter.Int64BitsToDouble((FirstKey + bin) << Shift))),
        0,
    ];

    private static readonly double ShortHazard = -Math.Log(1 - Tail);
    private static readonly double LongHazard = -Math.Log(Tail);

    private readonly double[] _weights = new double[Bins];
    private readonly double[] _corrected = new double[Bins + 1];
    private int _total;
    private int _short;
    private int _long;
    private int _reviewed;
    private double _weight;

    /// <summary>Whether the record has taken the model's place.</summary>
    public bool IsActive { get; private set; }

    private double Margin => Math.Max(Tolerance * _total, 1 + (Errors * Math.Sqrt(Tail * (1 - Tail) * _total)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double hazard)
    {
        _weights[BinOf(hazard)]++;
        _weight++;
        _total++;
        _short += hazard < ShortHazard ? 1 : 0;
        _long += hazard > LongHazard ? 1 : 0;
        if (_total - _reviewed > _weight / 16)
        {
            Review();
        }
    }

    /// <summary>The corrected probability of outlasting a wait with this cumulative hazard.</summary>
    public double Correct(double hazard) => Interpolate(Edges, _corrected, BinOf(hazard), Math.Exp(-hazard));

    /// <summary>The model's probability of outlasting the wait that has this corrected one.</summary>
    public double Invert(double probability)
    {
        int low = 0;
        int high = Bins;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = _corrected[middle] >= probability ? (middle, high) : (low, middle);
        }

        return Interpolate(_corrected, Edges, low, probability);
    }

    private static int BinOf(double hazard) =>
        (int)Math.Clamp((BitConverter.DoubleToInt64Bits(hazard) >> Shift) - FirstKey, 0, Bins - 1);

    private static double Interpolate(double[] from, double[] to, int bin, double value) =>
        to[bin + 1] + ((to[bin] - to[bin + 1]) * ((value - from[bin + 1]) / (from[bin] - from[bin + 1])));

    private double Excess(int misses) => misses - (Tail * _total);

    private void Review()
    {
        // No wait is shorter than a stamp, so too few short ones count only where the long ones are too few as well.
        bool isTooWide = Excess(_short) < -Margin && Excess(_long) < 0;
        IsActive = isTooWide || Excess(_short) > Margin || Math.Abs(Excess(_long)) > Margin;
        if (IsActive)
        {
            Tabulate();
        }

        Fade(Math.Exp((double)(_reviewed - _total) / Memory));
        _reviewed = _total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tabulate()
    {
        // The record cannot show that anything is rarer than one of its waits. Beyond that the model stands.
        double share = 1 / (_weight + ModelWaits);
        double longer = 0;
        for (int bin = Bins - 1; bin > 0; bin--)
        {
            longer += _weights[bin];
            double model = Edges[bin];
            _corrected[bin] = Math.Clamp(
                share * (longer + (ModelWaits * model)), Math.Min(model, share), Math.Max(model, 1 - share));
        }

        _corrected[0] = 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fade(double factor)
    {
        _weight *= factor;
        foreach (ref double weight in _weights.AsSpan())
        {
            // Subnormal numbers are slow.
            weight = weight > 1e-100 ? factor * weight : 0;
        }
    }
}
