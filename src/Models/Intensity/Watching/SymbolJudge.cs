using System.Runtime.CompilerServices;

namespace MarketMicro.Intensity;

/// <summary>
/// Says which of a symbol's waits and runs are improbable: by the model while that fits the symbol, and otherwise by
/// the symbol's own past. Both learn from every trade, so that either can take over.
/// </summary>
internal sealed class SymbolJudge(WatchSettings settings)
{
    // Keeps the logarithm of a probability finite.
    private const double Impossible = 1e-300;

    // The past looks for bursts of three lengths, which share the false alerts. Runs are of 80 and 400 trades.
    private const double QuickWaitsShare = 0.2;
    private const double ShortRunShare = 0.2;
    private const double LongRunShare = 0.6;
    private const int ShortStride = 10;
    private const int LongStride = 50;

    // One order's fills can make up a short run, and may take no time at all. So each is lengthened by this many mean
    // waits, or by this much hazard, and a sweep sets no record.
    private const double SweepWaits = 2;
    private const double SweepHazard = 0.25;

    private readonly double _level = settings.Significance / 2;
    private readonly bool _isAuto = settings.Method == WatchMethod.Auto;
    private readonly BurstRule _bursts = new(settings.BurstLength, settings.Significance / 2);
    private readonly double _quickRun = new BurstRule(settings.BurstLength, ModelRecord.Rare).Bound;

    /// <summary>Whether the symbol has traded enough for a wait to be judged.</summary>
    public bool CanJudge(SymbolWatch watch) => TrustsModel(watch) ? !watch.Filters.IsDiffuse : watch.Past.KnowsWaits();

    /// <summary>The silence that a wait since the last trade would be, if any. It changes nothing.</summary>
    public Finding? Silence(SymbolWatch watch, double seconds) =>
        TrustsModel(watch) && !watch.Filters.IsDiffuse
            ? ModelSilence(watch, seconds, 1 / watch.Filters.Intensity, watch.Filters.Survival(seconds))
            : Silence(watch, seconds, watch.Past.MeanWait, watch.Past.Survival(seconds));

    /// <summary>Takes a trade that ended no wait.</summary>
    /// <param name="isTie">Whether it shares its stamp, and does not merely follow a night.</param>
    public Finding? Count(SymbolWatch watch, long time, bool isTie)
    {
        if (!_isAuto)
        {
            return null;
        }

        if (isTie)
        {
            watch.Past.Model.AddTie();
        }

        return FirstOfEpisode(watch, CountInRuns(watch, time));
    }

    /// <summary>Takes the wait from the symbol's last trade to one at this time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Finding? Learn(SymbolWatch watch, long time, double seconds)
    {
        SymbolPast past = watch.Past;
        bool isFirst = watch.Filters.IsDiffuse;
        bool trustsModel = TrustsModel(watch);
        double expected = trustsModel ? 1 / watch.Filters.Intensity : Math.Max(Impossible, past.MeanWait);
        double survival = watch.Filters.Learn(seconds, prunes: _isAuto);
        Finding? silence = trustsModel ? ModelSilence(watch, seconds, expected, survival) : Silence(watch, seconds);
        double hazardBefore = watch.Hazard;
        var wait = new SymbolWatch.Wait(watch.Last, seconds, expected, -Math.Log(Math.Max(Impossible, survival)));
        Finding? burst = !isFirst && watch.BeginsBurst(wait, _bursts) && trustsModel
            ? Burst(watch, watch.Recent.Sum(recent => recent.Expected), _bursts.Probability(watch.Hazard))
            : null;
        if (!_isAuto)
        {
            return silence ?? burst;
        }

        past.AddWait(seconds, time);
        if (!isFirst)
        {
            past.Model.AddWait(survival, hazardBefore >= _quickRun && watch.Hazard < _quickRun);
        }

        Finding? run = CountInRuns(watch, time);
        Finding? quick = QuickWaits(watch);
        return silence ?? FirstOfEpisode(watch, trustsModel ? burst : run ?? quick);
    }

    private static Finding Burst(SymbolWatch watch, double expected, double probability) => new(
        IntensityAlertKind.Burst, watch.Recent[0].Start, watch.Recent.Count, watch.Recent.Sum(wait => wait.Seconds),
        expected, probability);

    private static Finding? FirstOfEpisode(SymbolWatch watch, Finding? burst)
    {
        SymbolPast past = watch.Past;
        if (past.Episode?.Lasts(past) == true)
        {
            return null;
        }

        past.Episode = burst is null
            ? null
            : new Episode(past.Trades - burst.Count, past.Elapsed - burst.Observed, burst.Expected / burst.Count);
        return burst;
    }

    private bool TrustsModel(SymbolWatch watch) => !_isAuto || watch.Past.Model.Fits();

    /// <summary>The filter takes a burst's pace for the rule, but the return to the calm one is no silence.</summary>
    private Finding? ModelSilence(SymbolWatch watch, double seconds, double expected, double survival) =>
        _isAuto && watch.Past.Episode is { } episode && Math.Exp(-seconds / episode.CalmWait) >= _level
            ? null
            : Silence(watch, seconds, expected, survival);

    private Finding? Silence(SymbolWatch watch, double seconds, double expected, double survival) =>
        survival < _level ? new Finding(IntensityAlertKind.Silence, watch.Last, 1, seconds, expected, survival) : null;

    private Finding? CountInRuns(SymbolWatch watch, long time)
    {
        SymbolPast past = watch.Past;
        if (++past.Trades % ShortStride != 0)
        {
            return null;
        }

        Finding? shortRun = Mark(past.ShortRuns, ShortStride, ShortRunShare, past.Step + (SweepWaits * past.MeanWait));
        Finding? longRun =
            past.Trades % LongStride == 0 ? Mark(past.LongRuns, LongStride, LongRunShare, past.Step) : null;
        return TrustsModel(watch) ? null : longRun ?? shortRun;

        Finding? Mark(Runs runs, int stride, double share, double grain) =>
            runs.Mark(past, time, stride, share * _level, grain) is { } burst
                ? burst with { Probability = burst.Probability / share }
                : null;
    }

    /// <summary>The model's burst, with the chance that the past gives it.</summary>
    private Finding? QuickWaits(SymbolWatch watch)
    {
        SymbolPast past = watch.Past;
        if (watch.Recent.Count < _bursts.Length)
        {
            return null;
        }

        double probability =
            past.QuickWaits.Add(1 / (watch.Hazard + SweepHazard), past.Waits, _bursts.Length) / QuickWaitsShare;
        if (probability >= _level)
        {
            return null;
        }

        past.QuickWaits.IsFound = true;
        return Burst(watch, past.MeanWait * _bursts.Length, probability);
    }
}
