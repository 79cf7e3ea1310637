namespace MarketMicro.Surveillance;

/// <summary>Tests the market as a whole, and makes one finding of what its symbols did together.</summary>
internal static class MarketMoves
{
    private const int FewestSymbols = 3;

    /// <summary>So many findings of one kind, if they are also a tenth of the symbols, have a common cause.</summary>
    private const int Crowd = 10;

    /// <summary>The deviation of the middle symbol at which the market has moved.</summary>
    private const double Moved = 2;

    /// <summary>How many of the crowd's deviations beyond it a symbol must lie to keep its own finding.</summary>
    private const double Apart = 5;

    /// <summary>Compares the geometric mean over the symbols that have a value on every day.</summary>
    public static Comparison? Test(Gauge gauge, MarketDate today, MarketDate[] earlier)
    {
        MarketDate[] dates = [.. earlier, today];
        double[] logs = new double[dates.Length];
        var symbols = new List<string>();
        foreach (string symbol in today.Symbols.Keys)
        {
            double[] values = Array.ConvertAll(
                dates, date => date.Symbols.TryGetValue(symbol, out DayProfile? day) ? gauge.Read(day.Total) : 0);
            if (Array.TrueForAll(values, value => value > 0))
            {
                symbols.Add(symbol);
                for (int i = 0; i < logs.Length; i++)
                {
                    logs[i] += Math.Log(values[i]);
                }
            }
        }

        if (earlier.Length < Baseline.Fewest || symbols.Count < Crowd)
        {
            return null;
        }

        logs = Array.ConvertAll(logs, sum => sum / symbols.Count);
        return new Comparison(
            gauge.Kind, today.Whole, today.Whole.Span, Math.Exp(logs[^1]),
            Array.ConvertAll(earlier, date => date.Whole), Array.ConvertAll(logs[..^1], Math.Exp))
        {
            Symbols = [.. symbols],
        }.Judged(Baseline.Of(logs.AsSpan(..^1), gauge.LeastScale / 2), logs[^1], bothTails: gauge == Gauge.Volume);
    }

    /// <param name="found">A day's findings of one kind, most unusual first.</param>
    /// <param name="tested">All its comparisons of that kind.</param>
    /// <param name="symbols">The number of symbols in the market.</param>
    public static IEnumerable<Finding> Merge(Finding[] found, Comparison[] tested, int symbols)
    {
        Finding? market = Array.Find(found, one => one.Test.Symbols is not null);
        Finding[] single = Array.FindAll(found, one => one.Test.Symbols is null);
        double[] all = [.. tested.Where(one => one.Symbols is null).Select(one => Math.Abs(one.Deviation))];
        bool hasMoved = market is not null
            || (single.Length > 1 && symbols >= FewestSymbols && 2 * all.Length > symbols
                && Baseline.Median(all) >= Moved && (symbols >= Crowd || single.Length >= FewestSymbols));
        if (single.Length == 0 || !(hasMoved || single.Length >= Math.Max(Crowd, symbols / 10)))
        {
            return found;
        }

        var crowd = Baseline.Of(hasMoved ? all : Array.ConvertAll(single, one => Math.Abs(one.Test.Deviation)), 1);
        ILookup<bool, Finding> apart = single.ToLookup(one => crowd.Deviation(Math.Abs(one.Test.Deviation)) > Apart);
        Finding[] together = [.. apart[false]];
        if (market is null && together.Length > 1)
        {
            Finding middle = together[together.Length / 2];
            string[] names = Array.ConvertAll(together, one => one.Test.Day.Symbol);
            market = together[0] with
            {
                Test = middle.Test with { Symbols = names, Probability = together[0].Test.Probability },
            };
        }

        return market is null ? found : apart[true].Prepend(market);
    }
}
