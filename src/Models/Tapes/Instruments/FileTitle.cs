using System.Text.RegularExpressions;

namespace MarketMicro.Tapes;

/// <summary>A file's path less its dates and part numbers, which is what the files of one instrument share.</summary>
internal sealed partial class FileTitle
{
    private const string Year = "(19|20)[0-9]{2}";
    private const string Month = "(0[1-9]|1[0-2])";
    private const string Day = "(0[1-9]|[12][0-9]|3[01])";
    private const string Gap = @"[-_. /\\]";
    private const string Start = @"(?<![\p{L}0-9])";
    private const string End = @"(?![\p{L}0-9])";

    private readonly string _key;
    private readonly string _letters;
    private readonly string _nameLetters;

    public FileTitle(string path)
    {
        path = Extensions().Replace(path, "");
        string undated = Dates().Replace(path, "");
        string bare = Parts().Replace(undated, "");
        string name = FileName(bare).Trim('-', '_', '.', ' ');
        Name = name != "" ? name : FileName(bare.TrimEnd('-', '_', '.', ' ', '/', '\\'));
        IsPart = bare != undated;
        _key = Marks().Replace(bare, "").ToUpperInvariant();
        _letters = Letters(_key);
        _nameLetters = Letters(Name);
    }

    /// <summary>What to call an instrument that has no symbol: the file's own name, or else its folder's.</summary>
    public string Name { get; }

    /// <summary>Whether the file is a numbered part. Such files often come out of order: 1, 10, 2.</summary>
    public bool IsPart { get; }

    public static Likeness Compare(FileTitle? one, FileTitle? other) =>
        one is null || other is null ? Likeness.Similar
        : one._key == other._key ? Likeness.Same
        : one._letters == other._letters || one._nameLetters == other._nameLetters ? Likeness.Similar
        : Likeness.Different;

    private static string FileName(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetter)).ToUpperInvariant();

    [GeneratedRegex(
        @"(\.(csv|tsv|txt|dat|jsonl?|ndjson|parquet|arrows?|feather|xlsx?|gz|zip|zst))+(?=$|[/\\])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Extensions();

    // A whole date with any time after it, a month, or the name of a month or a weekday. Four or six digits alone are
    // no date, since they are symbols in Asia. Nor are capitals such as MAR and SUN.
    [GeneratedRegex(
        $"(?<![0-9])({Year}{Gap}?{Month}{Gap}?{Day}|{Day}{Gap}?{Month}{Gap}?{Year}|{Month}{Gap}?{Day}{Gap}?{Year})"
        + "([-_T ]?[0-2][0-9]([-_.:]?[0-5][0-9]){0,2})?(?![0-9])"
        + $"|(?<![0-9]){Year}{Gap}{Month}(?![0-9])"
        + $"|{Start}([Jj]an(uary)?|[Ff]eb(ruary)?|[Mm]ar(ch)?|[Aa]pr(il)?|[Mm]ay|[Jj]une?|[Jj]uly?|[Aa]ug(ust)?"
        + "|[Ss]ep(tember)?|[Oo]ct(ober)?|[Nn]ov(ember)?|[Dd]ec(ember)?"
        + $"|([Mm]on|[Tt]ues|[Ww]ednes|[Tt]hurs|[Ff]ri|[Ss]atur|[Ss]un)day){End}")]
    private static partial Regex Dates();

    // A number after a word such as part, a short number that stands alone, or a part of the day.
    [GeneratedRegex(
        $@"(?<!\p{{L}})(part|pt|chunk|piece|split|seg(ment)?|file|batch|page|day|week|hour)[-_ =]?[0-9]+(of[0-9]+)?"
        + $"|{Start}([0-9]{{1,3}}(of[0-9]+)?|am|pm|morning|afternoon|evening|night){End}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Parts();

    [GeneratedRegex(@"[^\p{L}0-9]")]
    private static partial Regex Marks();
}
