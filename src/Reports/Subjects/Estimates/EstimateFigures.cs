using MathNet.Numerics.Statistics;

namespace MarketMicro.Reports;

/// <summary>
/// The one way to show estimates with their errors: symbols side by side, a symbol's results over time, or a lone
/// result beside its related numbers.
/// </summary>
internal sealed class EstimateFigures<T>(Quantity<T> quantity, TimeZoneInfo? zone)
{
    private readonly EstimateCharts<T> _charts = new(quantity, zone);

    private string Rule => $"with the most {quantity.Sizes}";

    public IEnumerable<Figure> Draw(List<T> results)
    {
        List<List<T>> methods = Group(results, sample => sample.Method);
        bool comparesMethods = methods.Count is > 1 and <= Categories.Most && methods.Count == results.Count
            && Group(results, sample => sample.Name).Count == 1;
        return comparesMethods ? [Methods(results)] : methods.SelectMany(OfOneMethod);
    }

    private IEnumerable<Figure> OfOneMethod(List<T> results)
    {
        List<List<T>> names = Group(results, sample => sample.Name);
        if (names.Count > 1)
        {
            yield return Across(names);
        }

        if (names.Count == 1 || names.Exists(name => name.Count > 1))
        {
            foreach (Figure figure in Section.Largest(
                names, Size, quantity.Noun, name => [name is [var only] ? Alone(only) : OverTime(name)], Rule))
            {
                yield return figure;
            }
        }
    }

    private Figure Alone(T result)
    {
        Sample sample = quantity.Sample(result);
        Reading reading = quantity.Read(result);
        string when = sample.Time is { } time && quantity.IsDaily ? $" {Phrases.When(time, zone)}" : "";
        string found = reading.IsKnown
            ? $"the {Subject(result)}{when} is {reading.Text(quantity.Unit)}."
            : $"there is no estimate of the {Subject(result)}{when}.";
        Chart? chart = _charts.Alone(Words.Titled(sample.Name, Subject(result)), result);
        return Of([result], Words.Titled(sample.Name, found), chart);
    }

    private Figure OverTime(List<T> unordered)
    {
        List<T> results = [.. unordered.OrderBy(result => quantity.Sample(result).Time)];
        List<T> known = Known(results);
        string? name = quantity.Sample(results[0]).Name;
        string subject = Subject(results[0]);

        // Two runs over the same days are not twice the days.
        bool hasRepeats = results.DistinctBy(result => quantity.Sample(result).Time).Count() < results.Count;
        string period = quantity.IsDaily && hasRepeats ? "result" : quantity.Period;
        if (known.Count == 0)
        {
            return Of(results, Words.Titled(name, $"no {period} has an estimate of the {subject}."), null);
        }

        string found = $"the {subject} has a median of {Text(Median(known))} over {Words.Count(known.Count, period)}. "
            + $"It is highest {At(known.MaxBy(Value)!)}, and lowest {At(known.MinBy(Value)!)}.";
        Chart chart = _charts.OverTime(Words.Titled(name, $"{subject} by {period}"), results);
        return Of(results, Words.Titled(name, found), chart, Gaps(results.Count - known.Count, period));

        string At(T result) => (quantity.Sample(result).Time is { } time
            ? Phrases.When(time, zone)
            : Words.Of($"in {period} {results.IndexOf(result) + 1:N0}")) + $" ({Text(Value(result))})";
    }

    private Figure Methods(List<T> results)
    {
        string? name = quantity.Sample(results[0]).Name;
        List<T> known = Known(results);
        string found = known.Count == 0
            ? $"there is no estimate of the {quantity.Name}."
            : $"the {quantity.Name} is "
            + $"{Phrases.List(known.Select(one => $"{Text(Value(one))} for {quantity.Sample(one).Method}"))}.";
        return Of(
            results, Words.Titled(name, found),
            _charts.SideBySide(
                Words.Titled(name, quantity.Name),
                known.ConvertAll(
                    one => (quantity.Sample(one).Method ?? "", quantity.Read(one), quantity.Sample(one).IsDoubtful))));
    }

    private Figure Across(List<List<T>> names)
    {
        List<List<T>> ranked = [.. names.OrderByDescending(Size)];
        List<List<T>> known = [.. ranked.Select(Known).Where(name => name.Count > 0)];
        List<T> results = [.. ranked.SelectMany(name => name)];
        bool isMedian = results.Count > names.Count;
        string subject = isMedian ? $"median {quantity.Period}'s {Subject(results[0])}" : Subject(results[0]);
        if (known.Count == 0)
        {
            return Of(results, $"No {quantity.Noun} has an estimate of the {subject}.", null);
        }

        string found = known.Count == 1
            ? $"The {subject} is {For(known[0])}."
            : $"Among {Words.Count(known.Count, quantity.Noun)}, the {subject} runs from {For(known.MinBy(Median)!)} "
            + $"to {For(known.MaxBy(Median)!)}, with a median of {Text(known.Select(Median).Median())}.";
        Chart? chart = _charts.SideBySide(
            Words.Titled(null, $"{subject} by {quantity.Noun}"),
            [.. known.Take(Categories.Most).OrderByDescending(Median).Select(name => (
                First(name).Label, isMedian ? Reading.Of(Median(name)) : quantity.Read(name[0]), IsDoubtful(name)))]);
        return Of(
            results, found, chart, Gaps(names.Count - known.Count, quantity.Noun),
            Phrases.Picked(Categories.Most, known.Count, quantity.Noun, Rule));

        Sample First(List<T> name) => quantity.Sample(name[0]);

        bool IsDoubtful(List<T> name) => 2 * name.Count(one => quantity.Sample(one).IsDoubtful) > name.Count;

        string For(List<T> name) => $"{Text(Median(name))} for {First(name).Name ?? First(name).Label}"
            + (IsDoubtful(name) ? " (in doubt)" : "");
    }

    private static string? Gaps(int count, string noun) =>
        count == 0 ? null : $"There is no estimate for {Words.Count(count, $"further {noun}")}.";

    /// <param name="limits">Sentences on what the finding and the chart leave out.</param>
    private Figure Of(List<T> results, string found, Chart? chart, params string?[] limits)
    {
        // Where there is no estimate at all, the statuses say why.
        List<T> judged = Known(results) is [_, ..] known ? known : results;
        string? doubts = Phrases.Doubts(judged.Select(result => quantity.Sample(result).Status), "result");
        string finding = found.Then([quantity.Remark(results), doubts, .. limits]);
        return new Figure(finding, chart, Table.Of(results.Select(quantity.Row)))
        {
            Symbol = Group(results, sample => sample.Symbol).Count == 1 ? quantity.Sample(results[0]).Symbol : null,
        };
    }

    private List<List<T>> Group(List<T> results, Func<Sample, string?> key) =>
        [.. results.GroupBy(result => key(quantity.Sample(result))).Select(group => group.ToList())];

    private string Subject(T result) =>
        quantity.Sample(result).Method is { } method ? $"{quantity.Name} ({method})" : quantity.Name;

    private List<T> Known(List<T> results) => results.FindAll(result => quantity.Read(result).IsKnown);

    private double Size(List<T> results) => results.Sum(result => quantity.Sample(result).Size);

    private double Value(T result) => quantity.Read(result).Value;

    private double Median(List<T> known) => known.Select(Value).Median();

    private string Text(double value) => Reading.Text(value, quantity.Unit);
}
