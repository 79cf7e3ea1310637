namespace MarketMicro.Signing;

/// <summary>The trades of a description that the network sees at once. Links that lead out of it are ignored.</summary>
internal readonly record struct Window(Description Source, int Start, int Count)
{
    /// <summary>With the few rows more that <see cref="Products"/> needs, which reach no result.</summary>
    public Matrix Cues =>
        Source.Cues.SliceRows(Start, (Count + Products.RowStep - 1) / Products.RowStep * Products.RowStep);

    public ReadOnlySpan<sbyte> Ticks => Source.Ticks.AsSpan(Start, Count);

    public ReadOnlySpan<int> Links(Chain chain) => Source.Links(chain).AsSpan(Start, Count);
}
