namespace MarketMicro.Reports;

/// <summary>The figures of one analysis, which are made only as they are read.</summary>
/// <param name="Explanation">What a reader without the manual needs to know.</param>
internal sealed record Section(string Heading, string Explanation, IEnumerable<Figure> Figures)
{
    /// <summary>More charts of one kind would not be read.</summary>
    public const int MostSubjects = 6;

    /// <summary>The sentence for the top of the page. Without one, that of the first figure stands there.</summary>
    public string? Finding { get; init; }

    /// <summary>Figures for the largest of some symbols or members, and a line on those left out.</summary>
    /// <param name="rule">What <paramref name="size"/> picks, in words that follow "the 6 members".</param>
    public static IEnumerable<Figure> Largest<T>(
        IEnumerable<T> subjects, Func<T, double> size, string noun, Func<T, IEnumerable<Figure>> draw,
        string rule = "with the most trades")
    {
        List<T> ranked = [.. subjects.OrderByDescending(size)];
        IEnumerable<Figure> figures = ranked.Take(MostSubjects).SelectMany(draw);
        return ranked.Count <= MostSubjects ? figures : figures.Append(Figure.Note(Words.Of(
            $"These are the {MostSubjects} of {Words.Count(ranked.Count, noun)} {rule}, which leaves out ")
            + Words.Of($"{ranked.Count - MostSubjects:N0}. Filter the input to see others.")));
    }
}
