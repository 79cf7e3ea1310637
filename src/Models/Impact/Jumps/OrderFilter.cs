namespace MarketMicro.Impact;

/// <summary>
/// The filter of <see cref="JumpFilter"/>, stepping from order to order. Each fill is set against what was known before
/// its order. Of those outside the band, the one that moved the price most is the order's one jump. The estimates learn
/// from the order's last price. After the warm-up a band uses no later trade, and a jump none beyond the
/// <see cref="SpikeWatch.Horizon"/>.
/// </summary>
internal sealed class OrderFilter
{
    private readonly ValueTracker _tracker;
    private readonly OrderBand _band;
    private readonly SpikeWatch _spikes = new();

    // The open order: what it did, its jump if any, and its latest fill with the prediction and forecast for that.
    private Sweep _sweep;
    private Detection? _jump;
    private double _jumpGap;
    private Observation _fill;
    private Prediction _prediction;
    private Forecast _forecast;

    // The verdict on the last fill of the order before.
    private Verdict _settled;

    private OrderFilter(List<Observation> warmUp, JumpSettings settings)
    {
        _tracker = new ValueTracker(warmUp, settings);
        _band = new OrderBand(warmUp, settings);
    }

    private List<Detection> Jumps { get; } = [];

    private int Tests { get; set; }

    /// <summary>The jumps, and the number of orders that were tested.</summary>
    /// <param name="starts">For each trade, whether it starts an order.</param>
    /// <param name="record">Receives each trade's index and estimates. The verdict's kind is not final.</param>
    public static (List<Detection> Jumps, int Tests) Run(
        TradeFeed feed, ReadOnlySpan<bool> starts, JumpSettings settings, Action<int, Verdict>? record,
        CancellationToken cancellation)
    {
        using IEnumerator<Observation> rest = feed.Read(cancellation).GetEnumerator();
        List<Observation> warmUp = JumpFilter.TakeWarmUp(rest);
        var filter = new OrderFilter(warmUp, settings);
        for (int rehearsal = 0; rehearsal < JumpFilter.Rehearsals; rehearsal++)
        {
            filter.Pass(warmUp, starts, record: null);
        }

        filter.Pass(warmUp.Concat(Remaining(rest)), starts, record);
        return (filter.Jumps, filter.Tests);
    }

    private static IEnumerable<Observation> Remaining(IEnumerator<Observation> trades)
    {
        while (trades.MoveNext())
        {
            yield return trades.Current;
        }
    }

    private void Pass(IEnumerable<Observation> trades, ReadOnlySpan<bool> starts, Action<int, Verdict>? record)
    {
        Jumps.Clear();
        Tests = 0;
        int index = 0;
        foreach (Observation trade in trades)
        {
            bool continues = !starts[index] && !trade.OpensDay && !_fill.OpensDay;
            if (continues)
            {
                record?.Invoke(index - 1, Unsettled());
            }
            else if (index > 0)
            {
                Settle(trade.OpensDay ? null : trade);
                record?.Invoke(index - 1, _settled);
            }

            Judge(trade, index++, continues);
        }

        Settle(next: null);
        record?.Invoke(index - 1, _settled);
    }

    private void Judge(in Observation trade, int index, bool continues)
    {
        double move = trade.Price - _fill.Price;
        _fill = trade;
        if (trade.OpensDay)
        {
            return;
        }

        _sweep.First = continues ? _sweep.First : index;
        _sweep.Last = index;
        _sweep.Way = continues ? _sweep.Way.Then(trade.Step with { Length = 0 }) : trade.Step;
        double gap = Math.Abs(trade.Step.Change);
        _sweep.Gap = Math.Max(continues ? _sweep.Gap : 0, gap);
        double gone = continues ? Math.Abs(_prediction.Surprise) : 0;
        _prediction = _tracker.Predict(_sweep.Way);
        _forecast = _band.Forecast(_prediction, gone, _tracker);
        _band.LearnMove(move);
        if (!continues || Math.Abs(_prediction.Surprise) > Math.Abs(_sweep.Peak.Surprise))
        {
            _sweep.Peak = _prediction;
            _sweep.Forecast = _forecast;
        }

        if ((_jump is null || gap > _jumpGap) && _forecast.Excludes(trade.Price, _prediction.Surprise))
        {
            _jump = new Detection(index, trade.Price, _forecast.Price, _prediction.Surprise);
            _jumpGap = gap;
        }
    }

    /// <summary>The verdict on a fill that the estimates have not learnt from.</summary>
    private Verdict Unsettled() => _tracker.Describe(_fill, _forecast, _prediction.Surprise, JumpKind.Pending);

    /// <summary>Closes the open order.</summary>
    /// <param name="next">The trade after it, or null where the day ends.</param>
    private void Settle(in Observation? next)
    {
        if (_fill.OpensDay)
        {
            _tracker.OpenDay(_fill.Price);
            _spikes.Clear();
            _settled = _tracker.Describe(_fill, forecast: null, surprise: 0, jump: null);
            return;
        }

        Tests++;
        if (_jump is null)
        {
            _tracker.Learn(_prediction, _fill.Price);
            _settled = _tracker.Describe(_fill, _forecast, _prediction.Surprise, jump: null);
            _spikes.Ends(_settled, Tests, _sweep.First);
        }
        else
        {
            SettleJump(_jump, next);
            _jump = null;
        }

        _band.Learn(_sweep);
    }

    private void SettleJump(Detection jump, in Observation? next)
    {
        jump.Peak = _sweep.Peak.Surprise;
        jump.Probability = _band.Probability(_sweep);
        double origin = _settled.FundamentalValue;
        _tracker.Skip(_prediction);
        _settled = Unsettled();
        if (next is { } trade && !Holds(trade))
        {
            jump.End(_sweep.Last + 1);
        }
        else if (next is not null)
        {
            jump.Kind = JumpKind.Permanent;
            _tracker.Anchor(_fill.Price);
            _settled = _tracker.Describe(_fill, _forecast, _prediction.Surprise, JumpKind.Permanent);

            // The way back from a spike is no jump of its own, so no band applies to it.
            if (_spikes.Ends(_settled, Tests, _sweep.First))
            {
                _settled = _settled with { Forecast = null };
                return;
            }

            _spikes.Follow(jump, origin, Tests);
        }

        Jumps.Add(jump);
    }

    /// <summary>Whether the next price keeps over half of the jump, or is within a tick of one that does.</summary>
    private bool Holds(in Observation next) =>
        KeepsHalf(_tracker.Predict(next.Step))
        || (KeepsHalf(_prediction) && Math.Abs(next.Price - _fill.Price) <= _band.SmallMove);

    private bool KeepsHalf(in Prediction prediction) => prediction.Surprise / _sweep.Peak.Surprise > 0.5;
}
