using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Sierra Chart's files, whose BidVolume and AskVolume are what traded at the bid and at the ask.</summary>
internal static class Sierra
{
    private const string AtBid = "bidvolume bidvol";
    private const string AtAsk = "askvolume askvol";

    /// <summary>Elsewhere these names mean the sizes of quotes, which do not add up to the volume.</summary>
    public static bool SplitsVolume(FileTable table)
    {
        FileTable sample = table.Sample();
        double[] volumes = Numbers(sample, "volume");
        int adding = Numbers(sample, AtBid).Zip(Numbers(sample, AtAsk), volumes)
            .Count(row => row.Third > 0 && Math.Abs(row.First + row.Second - row.Third) <= 1e-9 * row.Third);
        return sample.Has("numberoftrades oftrades") || 2 * adding > volumes.Length;
    }

    public static FileTable Sign(FileTable table, ImportOptions options)
    {
        if (options.Quotes || table.Column(AtBid)?.Numbers(options) is not { } sold
            || table.Column(AtAsk)?.Numbers(options) is not { } bought)
        {
            return table;
        }

        return table.WithSigns(row => (bought[row] > 0 ? 1 : 0) - (sold[row] > 0 ? 1 : 0));
    }

    /// <summary>A record of a single trade has the ask as its high and the bid as its low.</summary>
    public static IEnumerable<(Field, string?)> Choices(FileTable table)
    {
        (Field, string?)[] sizes =
        [
            (Field.BidSize, table.Column("bidsize")?.Name), (Field.AskSize, table.Column("asksize")?.Name),
        ];
        FileTable sample = table.Sample();
        bool areTicks = AreAll("open", open => open <= 0) || AreAll("numberoftrades oftrades", count => count == 1);
        bool hasQuotes = areTicks && table.Column(Field.Bid) is null
            && Numbers(sample, "low").Zip(Numbers(sample, "high")).Any(row => row.First < row.Second);
        return hasQuotes ? [.. sizes, (Field.Bid, "low"), (Field.Ask, "high")] : sizes;

        bool AreAll(string column, Predicate<double> holds) =>
            Numbers(sample, column) is [_, ..] numbers && Array.TrueForAll(numbers, holds);
    }

    private static double[] Numbers(FileTable table, string column) =>
        table.Column(column)?.Numbers(new ImportOptions()) ?? [];
}
