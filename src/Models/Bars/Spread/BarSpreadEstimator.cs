using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Bars;

/// <summary>
/// Estimates the spread from one symbol's bars, which are in the columns Open, High, Low and Close. Where a day has
/// several bars, no term spans a night. A window ends with its last bar, and does not look ahead.
/// </summary>
internal sealed class BarSpreadEstimator
{
    public const int FewestBars = 3;
    public const string TooFew = "Too few bars";
    public const string OnePrice = "Too few changes of price";
    public const string Negative = "Negative estimate";
    public const string Noise = "Lost in the noise";
    public const string Impossible = "Prices outside high and low";

    /// <summary>Fewer bars cannot show how noisy they are.</summary>
    private const int FewestToTrust = 10;

    private readonly Series _series;
    private readonly BarSpreadMethod _method;
    private readonly SpreadFormula _formula;
    private readonly LogBar[] _bars;

    /// <summary>For each bar, the first that a term of it may reach back to.</summary>
    private readonly int[] _openings;

    /// <summary>How many of the bars before each place are impossible, and how many show a move.</summary>
    private readonly (int Impossible, int Moves)[] _before;

    public BarSpreadEstimator(Series series, BarSpreadMethod method)
    {
        _series = series;
        _method = method;
        _formula = SpreadFormula.Of(method);
        double[]?[] prices = [.. PriceColumns.Select(name => (series.Tape.Find(name) as NumberColumn)?.Snapped)];
        _bars = new LogBar[series.Count];
        _before = new (int, int)[series.Count + 1];
        for (int i = 0; i < _bars.Length; i++)
        {
            LogBar bar = _bars[i] = new LogBar(Log(0, i), Log(1, i), Log(2, i), Log(3, i));
            bool moves = bar.Range > 0 || (i > 0 && Math.Abs(bar.Close - _bars[i - 1].Close) > 0);
            _before[i + 1] = (_before[i].Impossible + (bar.IsImpossible ? 1 : 0), _before[i].Moves + (moves ? 1 : 0));
        }

        // A repeated date, or a few days with two bars, do not make daily bars intraday ones.
        List<Series> days = series.Days();
        bool isIntraday = 2 * days.Count <= series.Count;
        _openings = new int[series.Count];
        int first = 0;
        foreach (Series day in isIntraday ? days : [])
        {
            _openings.AsSpan(first, day.Count).Fill(first);
            first += day.Count;
        }

        double Log(int column, int i) => Math.Log(prices[column]?[series.Row(i)] ?? double.NaN);
    }

    public static IReadOnlyList<string> PriceColumns { get; } = ["Open", "High", "Low", "Close"];

    /// <summary>The columns that a method cannot do without.</summary>
    public static IEnumerable<string> Needs(BarSpreadMethod method) =>
        PriceColumns.Skip(method switch { BarSpreadMethod.Edge => 0, BarSpreadMethod.Roll => 3, _ => 1 });

    public BarSpread Whole()
    {
        double[] sums = new double[_formula.Width];
        for (int bar = 0; bar < _bars.Length; bar++)
        {
            Add(bar, sums);
        }

        return Describe(0, _bars.Length, sums);
    }

    /// <summary>An estimate for each full window, or one without a value if there is none.</summary>
    /// <remarks>
    /// A window is the tail of one block of terms and the head of the next. Sums that only grow keep no rounding error
    /// from the terms that have left.
    /// </remarks>
    public List<BarSpread> Rolling(int window, CancellationToken cancellation)
    {
        if (window > _bars.Length)
        {
            return [Describe(0, _bars.Length, new double[_formula.Width]) with { Status = TooFew }];
        }

        int terms = window - _formula.Lags;
        double[][] tails = [.. Enumerable.Range(0, terms + 1).Select(_ => new double[_formula.Width])];
        var results = new List<BarSpread>();
        for (int block = _formula.Lags; block + terms <= _bars.Length; block += terms)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = terms - 1; i >= 0; i--)
            {
                tails[i + 1].CopyTo(tails[i], 0);
                Add(block + i, tails[i]);
            }

            double[] head = new double[_formula.Width];
            for (int i = 0, next = block + terms; i < terms && next <= _bars.Length; i++, next++)
            {
                results.Add(Describe(next - window, window, [.. tails[i].Zip(head, (one, other) => one + other)]));
                Add(next, head);
            }
        }

        return results;
    }

    private void Add(int bar, double[] sums)
    {
        if (bar < _bars.Length && bar - _formula.Lags >= _openings[bar])
        {
            _formula.Add(_bars.AsSpan(bar - _formula.Lags, _formula.Lags + 1), sums);
        }
    }

    private BarSpread Describe(int first, int count, double[] sums)
    {
        (double value, double error, double? floored) = _formula.Solve(sums);
        bool isFlat = _before[first + count].Moves == _before[first].Moves;
        bool isDefined = count >= FewestBars && !isFlat && double.IsFinite(value);
        double? signed = !isDefined ? null
            : _formula.IsSquared ? Math.Sign(value) * Math.Sqrt(Math.Abs(value))
            : value;
        double? spread = signed >= 0 ? signed : null;
        return new BarSpread
        {
            Symbol = _series.Symbol,
            Source = _series.Source,
            Method = _method,
            Start = _series.Time(first),
            End = _series.Time(first + count - 1),
            LastBar = first + count,
            Count = count,
            Spread = spread,
            SpreadBps = Units.BasisPoints * spread,
            StandardError = spread > 0 ? (_formula.IsSquared ? error / (2 * spread.Value) : error).OrNull() : null,
            SignedSpread = signed,
            FlooredSpread = isDefined ? floored : null,
            Status = count < FewestBars ? TooFew
                : !isDefined ? OnePrice
                : _before[first + count].Impossible > _before[first].Impossible ? Impossible
                : spread is null ? Negative
                : count >= FewestToTrust && value > 2 * error ? Statuses.Ok
                : Noise,
        };
    }
}
