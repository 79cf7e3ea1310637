using MarketMicro.Files;

namespace MarketMicro.Training;

/// <summary>A file of one instrument's trades with the columns Time, Price, Size and TrueSign.</summary>
/// <param name="Name">The file's name, which starts with its venue and a dash.</param>
internal sealed record LabelledTape(string Name, Lesson Lesson)
{
    // Names under which one exchange, or one country's feed, also goes.
    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["b3opt"] = "b3",
        ["forts"] = "moex",
        ["hnx"] = "hose",
        ["shenzhen"] = "szse",
        ["wif"] = "binance",
    };

    public string Venue => Name.Split('-')[0] is var first ? Aliases.GetValueOrDefault(first, first) : Name;

    /// <summary>The same for a tape and its continuation, whose name ends in -2.</summary>
    public string Instrument => Name.EndsWith("-2", StringComparison.Ordinal) ? Name[..^2] : Name;

    /// <summary>The files in some folders that have true signs, in order of their names.</summary>
    public static List<LabelledTape> In(IEnumerable<string> folders) =>
    [
        .. folders.SelectMany(folder => Directory.GetFiles(folder, "*.csv"))
            .Where(file => File.ReadLines(file).FirstOrDefault("").Contains("TrueSign", StringComparison.Ordinal))
            .Select(Read).OrderBy(tape => tape.Name, StringComparer.Ordinal),
    ];

    private static LabelledTape Read(string file)
    {
        var cells = new ReadOptions { Columns = new Dictionary<Field, string[]> { [Field.Sign] = ["TrueSign"] } };
        var import = new TapeImport(new ImportOptions { Cells = cells }, CancellationToken.None);
        return import.Read(InputFile.OnDisk(file), new ReadLog())?.BySymbol() is [var trades]
            && trades.Tape.Has(Field.Time) && trades.Tape.Has(Field.Size)
            ? new LabelledTape(Path.GetFileNameWithoutExtension(file), Lesson.Of(trades, [.. trades.Signs]))
            : throw new InvalidDataException($"'{file}' must hold one instrument's trades, with times and sizes.");
    }
}
