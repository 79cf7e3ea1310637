using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>What a page rests on. Files go by their names alone, because the page is for sending.</summary>
/// <param name="series">The rows on the page, each once.</param>
/// <param name="makers">The commands that wrote the page's input.</param>
internal sealed class PageFacts(List<Series> series, List<object> results, IEnumerable<Provenance> makers)
{
    private const int MostNamed = 5;

    private readonly List<Provenance> _runs = InOrder(makers);

    public IEnumerable<Fact> All()
    {
        List<string> files = Files();
        return
        [
            new("Files", files.Count == 0 ? [] : [Some([.. files.Select(file => Path.GetFileName(file))], 20)]),
            new("Period", Period() is { } period ? [period] : []),
            new("Data", [.. Shown().Concat(Read())]),
            new("Settings", Settings()),
            new("Status", [.. Doubts()]),
            new("Warnings", Warnings(files)),
            new("Version", [$"MarketMicro {typeof(PageFacts).Assembly.GetName().Version!.ToString(3)}"]),
        ];
    }

    /// <summary>The runs and all that led to them, each after its inputs.</summary>
    private static List<Provenance> InOrder(IEnumerable<Provenance> last)
    {
        HashSet<Provenance> seen = [];
        return [.. last.SelectMany(Visit)];

        List<Provenance> Visit(Provenance run) => seen.Add(run) ? [.. run.Inputs.SelectMany(Visit), run] : [];
    }

    private static string Some(List<string> names, int most = MostNamed) => names.Count <= most
        ? Phrases.List(names)
        : Phrases.List(names.Take(most).Append(Words.Of($"{names.Count - most:N0} more")));

    private static object? Property(object result, string name) => result.GetType().GetProperty(name)?.GetValue(result);

    private static string Moment(DateTime time) =>
        time.Year == 1 ? Words.Of($"{time:HH:mm:ss}")
        : time.TimeOfDay == default ? Phrases.Day(time)
        : Words.Of($"{Phrases.Day(time)}, {time:HH:mm:ss}");

    /// <summary>A result's description of several files is needed only where they are not known one by one.</summary>
    private List<string> Files()
    {
        List<string> known = [.. series.Select(rows => rows.Tape).Distinct().SelectMany(Sources.Of)
            .Concat(_runs.SelectMany(run => run.Files)).Distinct()];
        return [.. known, .. results.OfType<Result>().Select(result => result.Source).OfType<string>().Distinct()
            .Where(source => !known.Contains(Sources.FirstOf(source)))];
    }

    /// <summary>That of the rows, or else that of results which came without a word of their rows.</summary>
    private string? Period()
    {
        List<DateTime> times = [.. series.Select(RowExtent.Of).Concat(Makers().Select(run => run.Read))
            .SelectMany(rows => (DateTime?[])[rows?.First, rows?.Last]).OfType<DateTime>()];
        string start = times.Count > 0 ? "" : "Results from ";
        if (times.Count == 0)
        {
            times.AddRange(results.SelectMany(result => ((string[])["Start", "End", "Time", "Date"])
                .Select(name => Property(result, name)).OfType<DateTime>().Take(2)));
        }

        string clock = times.TrueForAll(time => time.Kind == DateTimeKind.Utc) ? " (UTC)" : "";
        return times.Count == 0 ? null
            : start + string.Join(" to ", ((DateTime[])[times.Min(), times.Max()]).Select(Moment).Distinct()) + clock;
    }

    private IEnumerable<string> Shown() =>
        from rows in series
        group rows by RowExtent.Of(rows).Noun into alike
        let symbols = alike.Select(rows => rows.Symbol).OfType<string>().Distinct().ToList()
        select Words.Count(alike.Sum(rows => (long)rows.Count), alike.Key) + symbols.Count switch
        {
            0 => "",
            <= MostNamed => $" of {Phrases.List(symbols)}",
            _ => $" of {Words.Count(symbols.Count, "symbol")}",
        };

    private IEnumerable<string> Read() =>
        from run in Makers()
        where run.Read is not null
        group run.Read! by (run.Command, run.Settings, run.Read!.Noun) into runs
        group runs.Key.Command by Words.Count(runs.Sum(read => read.Count), runs.Key.Noun) into alike
        select $"{alike.Key} read by {Some([.. alike.Distinct()])}";

    private IEnumerable<Provenance> Makers() =>
        results.OfType<Result>().Select(result => result.Provenance).OfType<Provenance>().Distinct();

    private List<string> Settings()
    {
        ILookup<bool, string> byDefaults =
            _runs.ToLookup(run => run.Settings == "", run => $"{run.Command} {run.Settings}".Trim());
        List<string> lines = [.. byDefaults[false].Distinct()];
        if (byDefaults[true].Any())
        {
            lines.Add($"The defaults of {Phrases.List(byDefaults[true].Distinct())}");
        }

        if (results.Exists(result => result is Result { Provenance: null }))
        {
            lines.Add("Not known for results that came from a file or from another process");
        }

        return lines;
    }

    private IEnumerable<string> Doubts() =>
        from alike in results.GroupBy(result => result.GetType())
        from doubted in alike.SelectMany(one => Phrases.DoubtsIn(Property(one, "Status") as string), ValueTuple.Create)
            .GroupBy(pair => pair.Item2, pair => pair.Item1).OrderByDescending(all => all.Count())
        let symbols = doubted.Select(one => Property(one, nameof(Field.Symbol))).OfType<string>().Distinct().ToList()
        select Words.Of($"{doubted.Key}: {doubted.Count():N0} of ")
            + Words.Count(alike.Count(), $"{alike.Key.Name} result")
            + (symbols.Count == 0 ? "" : $" ({Some(symbols)})");

    private List<string> Warnings(List<string> files) =>
    [
        .. _runs.SelectMany(run => run.Warnings.Select(warning => $"{run.Command}: {warning}")).Distinct()
            .Select(warning => files.Aggregate(warning, (text, file) => text.Replace(file, Path.GetFileName(file)))),
    ];
}
