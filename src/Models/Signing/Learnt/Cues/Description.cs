using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MarketMicro.Signing;

/// <summary>
/// A stretch of trades as the network gets it, in buffers that are reused. Each trade has the <see cref="Cues"/> from
/// reading forward to it and, unless causal, those from reading its day backward to it.
/// </summary>
/// <param name="longest">The most trades in a stretch.</param>
internal sealed class Description(bool causal, int longest)
{
    private const long Burst = TimeSpan.TicksPerMillisecond;
    private const float EvidenceAtRest = 0.35f;

    private readonly int[][] _links = [.. Enum.GetValues<Chain>().Select(_ => new int[longest])];

    /// <summary>A row for each trade, and a few more, which round the last window up.</summary>
    public Matrix Cues { get; } = new(longest + Products.RowStep, ColumnsOf(causal));

    /// <summary>The sign to which a trade's cues and odds are relative. 0 while no price has moved.</summary>
    public sbyte[] Ticks { get; } = new sbyte[longest];

    public static int ColumnsOf(bool causal) => (causal ? 1 : 2) * Signing.Cues.Count;

    /// <summary>The steps from each trade to the one that it recalls on a chain, or 0 if there is none.</summary>
    public int[] Links(Chain chain) => _links[(int)chain];

    /// <param name="from">The trades before this one only let the readers get to know the market.</param>
    public void Fill(Stretch trades, int from = 0)
    {
        trades.Ticks.CopyTo(Ticks, 0);
        if (!causal && trades.Ticks.AsSpan().IndexOfAnyExcept((sbyte)0) is > 0 and int first)
        {
            // With hindsight, the trades of its day before the very first move are taken to lie on the other side.
            int open = Math.Max(0, trades.Opens.AsSpan(..(first + 1)).LastIndexOf(true));
            Ticks.AsSpan(open..first).Fill((sbyte)-Ticks[first]);
        }

        Read(trades, first: 0, trades.Count, direction: 1);
        for (int end = trades.Count; !causal && end > from;)
        {
            int start = from + Math.Max(0, trades.Opens.AsSpan(from..end).LastIndexOf(true));
            Read(trades, end - 1, end - start, direction: -1);
            end = start;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(Stretch trades, int first, int count, int direction)
    {
        bool backward = direction < 0;
        int[] neighbours = Links(backward ? Chain.Later : Chain.Earlier);
        int[] atPrice = Links(backward ? Chain.LaterAtPrice : Chain.EarlierAtPrice);
        int[] ofSize = Links(Chain.EarlierOfSize);
        Span<Cues> all = MemoryMarshal.Cast<float, Cues>(Cues.Span)[(backward ? 1 : 0)..];
        int stride = causal ? 1 : 2;
        (double[] prices, long[] times, double[] sizes, bool[] opens, _) = trades;
        var priceReader = new PriceReader();
        var timeReader = new TimeReader();
        var sizeReader = new SizeReader();
        for (int read = 0, i = first; read < count; read++, i += direction)
        {
            bool timed = read > 0 && times.Length > 0;
            long gap = timed ? Math.Abs(times[i] - times[i - direction]) : 0;
            bool moved = i > 0 && prices[i] != prices[i - 1];
            var step = new Step
            {
                Index = i,
                Tick = Ticks[i],
                Evidence = Ticks[i] * (EvidenceAtRest + ((1 - EvidenceAtRest) * Scales.OneIf(moved))),
                SharesStamp = timed & gap == 0,
                InBurst = timed & gap <= Burst,
            };
            ref Cues cues = ref all[i * stride];
            cues = default;
            cues.OpensDay = Scales.OneIf(backward ? read == 0 : opens[i]);
            neighbours[i] = read > 0 ? -direction : 0;
            atPrice[i] = priceReader.Read(prices[i], ref step, ref cues);
            timeReader.Read(gap, step, ref cues);
            int link = sizeReader.Read(sizes.Length > 0 ? sizes[i] : 0, step, ref cues);
            if (!backward)
            {
                ofSize[i] = link;
            }
        }
    }
}
