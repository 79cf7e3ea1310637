using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests;

/// <summary>The real tapes in the folder that <c>MARKETMICRO_DATA</c> names.</summary>
internal static class RealData
{
    public const string Absent = "MARKETMICRO_DATA is not set.";

    /// <summary>Without the folder, tests that need it are skipped and studies say so.</summary>
    public static bool IsPresent => Folder.Length > 0;

    public static string Folder => Environment.GetEnvironmentVariable("MARKETMICRO_DATA") ?? "";

    /// <param name="name">A path inside the folder, such as <c>signed/cme-es.csv</c>.</param>
    /// <param name="signColumn">The column to take for the Sign field, such as <c>TrueSign</c>.</param>
    public static Tape Read(string name, string? signColumn = null)
    {
        InputFile file = InputFile.OnDisk(Path.Combine(Folder, name)).Unpack()[0];
        Tape table = FileTable.Read(file, new ImportOptions(), new ReadLog(), CancellationToken.None).Cells;
        var options = new ReadOptions
        {
            Columns = signColumn is null ? [] : new Dictionary<Field, string[]> { [Field.Sign] = [signColumn] },
        };
        return new TapeReading(table, new Needs(), options, new ReadLog()).Read(CancellationToken.None);
    }
}
