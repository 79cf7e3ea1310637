using System.Numerics;

namespace MarketMicro.Inventory;

/// <summary>Running sums of a flow, which give Student's t at any cut and find the cut where it is largest.</summary>
/// <remarks>
/// t rises with the sum of squares between the two sides, which is convex in the left side's length and sum. So the
/// best cut is next to a trade, and no cut in a block of trades beats the corners of the block's bounding box. A tree
/// of such boxes lets the search skip most of a long piece, which is visited again each time a patch is peeled off.
/// </remarks>
internal sealed class FlowSums
{
    private const int BlockSize = 32;

    /// <summary>The share of a running sum of squares that may be rounding error.</summary>
    private const double Rounding = 1e-15;

    private readonly Flow _flow;
    private readonly double[] _sums;
    private readonly double[] _squares;

    // The range of the running sum under each node. Node 1 is the root, and node k has the children 2k and 2k + 1.
    private readonly (double Low, double High)[] _ranges;

    public FlowSums(Flow flow)
    {
        _flow = flow;
        _sums = RunningTotals.Of(flow.Count, trade => flow.Volumes[trade]);
        _squares = RunningTotals.Of(flow.Count, trade => flow.Volumes[trade] * flow.Volumes[trade]);

        int blocks = (int)BitOperations.RoundUpToPowerOf2((uint)(flow.Count / BlockSize) + 1);
        _ranges = new (double, double)[2 * blocks];
        _ranges.AsSpan().Fill((double.MaxValue, double.MinValue));
        for (int trade = 0; trade < flow.Count; trade++)
        {
            Widen(blocks + (trade / BlockSize), _sums[trade], _sums[trade + 1]);
        }

        for (int node = _ranges.Length - 1; node > 1; node--)
        {
            if (_ranges[node] is var (low, high) && low <= high)
            {
                Widen(node / 2, low, high);
            }
        }
    }

    /// <summary>Equations 5 and 6: the difference of the two sides' means over its pooled standard error.</summary>
    public double T(int start, int cut, int end)
    {
        Piece piece = Between(start, end);
        double explained = piece.Explained(cut, _sums[_flow.CountBefore(cut)]);
        double total = _squares[piece.Last] - _squares[piece.First] - (piece.Mean * piece.Mean * (end - start));
        double noise = Rounding * _squares[piece.Last];
        return explained > noise ? Math.Sqrt(explained * (end - start - 2) / Math.Max(total - explained, noise)) : 0;
    }

    /// <summary>The step at which t is largest, or null if the sides have equal means at every step.</summary>
    public int? SharpestCut(int start, int end)
    {
        Piece piece = Between(start, end);
        double largest = 0;
        int? sharpest = null;
        Search(1, 0, _ranges.Length / 2 * BlockSize);
        return sharpest;

        void Search(int node, int first, int width)
        {
            int from = Math.Max(first, piece.First);
            int to = Math.Min(first + width, piece.Last);
            if (from >= to || Ceiling(node, _flow.Steps[from], _flow.Steps[to - 1] + 1) <= largest)
            {
                return;
            }

            if (width > BlockSize)
            {
                Search(2 * node, first, width / 2);
                Search((2 * node) + 1, first + (width / 2), width / 2);
                return;
            }

            for (int trade = from; trade < to; trade++)
            {
                Try(_flow.Steps[trade], _sums[trade]);
                Try(_flow.Steps[trade] + 1, _sums[trade + 1]);
            }
        }

        double Ceiling(int node, int from, int to)
        {
            from = Math.Clamp(from, start + 1, end - 1);
            to = Math.Clamp(to, start + 1, end - 1);
            (double low, double high) = _ranges[node];
            return Math.Max(
                Math.Max(piece.Explained(from, low), piece.Explained(from, high)),
                Math.Max(piece.Explained(to, low), piece.Explained(to, high)));
        }

        void Try(int cut, double sum)
        {
            if (cut > start && cut < end && piece.Explained(cut, sum) is double explained && explained > largest)
            {
                largest = explained;
                sharpest = cut;
            }
        }
    }

    private void Widen(int node, double one, double other) => _ranges[node] =
        (Math.Min(_ranges[node].Low, Math.Min(one, other)), Math.Max(_ranges[node].High, Math.Max(one, other)));

    private Piece Between(int start, int end)
    {
        int first = _flow.CountBefore(start);
        int last = _flow.CountBefore(end);
        return new Piece(start, end, first, last, _sums[first], (_sums[last] - _sums[first]) / (end - start));
    }

    /// <summary>The steps from Start up to End, which hold the trades from First up to Last.</summary>
    private readonly record struct Piece(int Start, int End, int First, int Last, double SumBefore, double Mean)
    {
        /// <summary>The sum of squares between the sides of a cut, given the running sum there.</summary>
        public double Explained(int cut, double sum)
        {
            double excess = sum - SumBefore - (Mean * (cut - Start));
            return excess * excess * (End - Start) / ((double)(cut - Start) * (End - cut));
        }
    }
}
