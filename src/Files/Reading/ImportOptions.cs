using System.Text;

namespace MarketMicro.Files;

/// <summary>What the user said about a file. Anything left unsaid is detected.</summary>
internal sealed record ImportOptions
{
    /// <summary>Whether to read the file's quotes rather than its trades.</summary>
    public bool Quotes { get; init; }

    public ReadOptions Cells { get; init; } = new();

    /// <summary>Symbols outside of which no row is wanted. A reader may pass over other rows, but need not.</summary>
    public IReadOnlyList<string>? Symbols { get; init; }

    public Layout? Layout { get; init; }

    public IReadOnlyList<string>? Header { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>About how much text makes one block of rows. It changes no result.</summary>
    public int BlockBytes { get; init; } = 1 << 20;

    /// <summary>
    /// Whether to leave each venue's quotes as they are, rather than make the best bid and offer of them.
    /// </summary>
    public bool ByVenue { get; init; }

    /// <summary>Whether to read orders, cancelled trades and running volumes as trades, as the file has them.</summary>
    public bool AllRows { get; init; }
}
