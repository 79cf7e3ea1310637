namespace MarketMicro.Files;

/// <summary>One way of writing times. A column has exactly one, which <see cref="TimeDetection"/> finds.</summary>
internal abstract record TimeFormat
{
    /// <summary>The format in a few words, for <c>-Verbose</c> and for errors.</summary>
    public abstract string Description { get; }

    /// <summary>The time in a trimmed cell, or null if the cell is not in this format.</summary>
    public abstract Stamp? Parse(ReadOnlySpan<byte> cell);
}
