using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What a command needs of its input.</summary>
/// <param name="Required">Fields that must be there, with a value in every row. A quote may lack a side.</param>
internal sealed record Needs(params IReadOnlyList<Field> Required)
{
    /// <summary>Further fields that the command reads where the input has them. Time and Symbol always count.</summary>
    public IReadOnlyList<Field> Optional { get; init; } = [];

    /// <summary>Columns that the command reads as numbers by their own names, with <see cref="Tape.Find"/>.</summary>
    public IReadOnlyList<string> Numbers { get; init; } = [];

    /// <summary>
    /// Whether a required price may be zero or negative. Models take its logarithm, so by default not.
    /// </summary>
    public bool AnyPrice { get; init; }

    /// <summary>All that the command reads. With signs come the quotes, which may be the better source.</summary>
    public IEnumerable<Field> Fields => Optional.Contains(Field.Sign)
        ? [Field.Time, Field.Symbol, .. Required, .. Optional, Field.Bid, Field.Ask]
        : [Field.Time, Field.Symbol, .. Required, .. Optional];
}
