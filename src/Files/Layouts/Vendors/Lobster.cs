namespace MarketMicro.Files;

/// <summary>The signs of LOBSTER's executions, which are opposite to the direction of the resting order.</summary>
internal static class Lobster
{
    /// <summary>From this day on, Nasdaq's feed gives every hidden order the same side.</summary>
    private static readonly DateTime SidesHidden = new(2014, 7, 14);

    public static FileTable Sign(FileTable table, ImportOptions options)
    {
        if (table.Words("type") is not { } types || table.Words("direction") is not { } directions)
        {
            return table;
        }

        bool sideless = options.Cells.Date is { } date
            ? date >= SidesHidden
            : Enumerable.Range(0, types.Count).Where(IsHidden).DistinctBy(row => directions[row]).Count() == 1;
        return table.WithSigns(row => directions[row] switch
        {
            _ when sideless && IsHidden(row) => 0,
            "-1" => 1,
            "1" => -1,
            _ => 0,
        });

        bool IsHidden(int row) => types[row] is "5";
    }
}
