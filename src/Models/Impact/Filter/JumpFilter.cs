namespace MarketMicro.Impact;

/// <summary>
/// The online filter of Jondeau, Lahaye and Rockinger (section 6.1.3) for one symbol. A price outside the band that
/// earlier trades predict is a jump, and the next trade tells its kind. Every other trade updates the coefficients, the
/// fundamental value and the variances. After the warm-up no verdict uses a trade beyond the next, and memory is fixed.
/// </summary>
internal sealed class JumpFilter
{
    /// <summary>Silent runs through the warm-up: one settles the estimates, and one fits the band to them.</summary>
    public const int Rehearsals = 2;

    private readonly ValueTracker _tracker;
    private readonly JumpBand _band;

    // The latest verdict, and its trade while it waits for the next to tell its kind.
    private Verdict _last;
    private Observation _suspect;

    private JumpFilter(List<Observation> warmUp, JumpSettings settings)
    {
        _tracker = new ValueTracker(warmUp, settings);
        _band = new JumpBand(settings);
        _band.LearnMoves(warmUp);
    }

    /// <summary>One verdict for each trade.</summary>
    public static IEnumerable<Verdict> Run(IEnumerable<Observation> trades, JumpSettings settings)
    {
        using IEnumerator<Observation> rest = trades.GetEnumerator();
        List<Observation> warmUp = TakeWarmUp(rest);
        var filter = new JumpFilter(warmUp, settings);
        int first = Rehearsals * warmUp.Count;
        for (int index = 0; index < first + warmUp.Count || rest.MoveNext(); index++)
        {
            Observation trade = index < first + warmUp.Count ? warmUp[index % warmUp.Count] : rest.Current;
            if (filter._last.Jump is not null)
            {
                filter.Classify(trade);
                if (index > first)
                {
                    yield return filter._last;
                }
            }

            filter.Judge(trade);
            if (filter._last.Jump is null && index >= first)
            {
                yield return filter._last;
            }
        }

        if (filter._last.Jump is not null)
        {
            yield return filter._last;
        }
    }

    public static List<Observation> TakeWarmUp(IEnumerator<Observation> trades)
    {
        var warmUp = new List<Observation>(TradeFeed.WarmUp);
        while (warmUp.Count < TradeFeed.WarmUp && trades.MoveNext())
        {
            warmUp.Add(trades.Current);
        }

        return warmUp;
    }

    private void Judge(in Observation trade)
    {
        if (trade.OpensDay)
        {
            _tracker.OpenDay(trade.Price);
            _last = _tracker.Describe(trade, forecast: null, surprise: 0, jump: null);
            return;
        }

        Prediction prediction = _tracker.Predict(trade.Step);
        double halfWidth = _band.HalfWidth(prediction.TotalVariance, _tracker.NoiseVariance);
        var forecast = new Forecast(
            _tracker.LastPrice, prediction.ExpectedChange, halfWidth, _band.SmallMove, _band.Tail);
        _band.LearnMove(trade.Price - _last.Price);
        _band.LearnSurprise(trade.Step.Change, prediction.Score);
        if (forecast.Excludes(trade.Price, prediction.Surprise))
        {
            _tracker.Skip(prediction);
            _suspect = trade;
            _last = _tracker.Describe(trade, forecast, prediction.Surprise, JumpKind.Pending);
            return;
        }

        _tracker.Learn(prediction, trade.Price);
        _last = _tracker.Describe(trade, forecast, prediction.Surprise, jump: null);
    }

    /// <summary>A jump is permanent if the next price keeps more than half of it, or is within a tick of it.</summary>
    private void Classify(in Observation next)
    {
        if (next.OpensDay)
        {
            return;
        }

        if (_tracker.Predict(next.Step).Surprise / _last.Surprise > 0.5
            || Math.Abs(next.Price - _last.Price) <= _band.SmallMove)
        {
            _tracker.Anchor(_suspect.Price);
            _last = _tracker.Describe(_suspect, _last.Forecast, _last.Surprise, JumpKind.Permanent);
        }
        else
        {
            _last = _last with { Jump = JumpKind.Transitory };
        }
    }
}
