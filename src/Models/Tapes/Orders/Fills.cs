using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>The trades of a series that has times, as fills.</summary>
/// <param name="useSigns">False hides the Sign field.</param>
internal readonly ref struct Fills(Series series, bool useSigns)
{
    private readonly ReadOnlySpan<double> _prices = series.Prices;
    private readonly ReadOnlySpan<sbyte> _signs = useSigns ? series.Signs : default;
    private readonly LabelColumn? _buyers = series.Tape.Labels(Field.Buyer);
    private readonly LabelColumn? _sellers = series.Tape.Labels(Field.Seller);

    public ReadOnlySpan<long> Times { get; } = series.Times;

    public Fill this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(
            Times[index],
            _prices.IsEmpty || double.IsNaN(_prices[index]) ? null : _prices[index],
            _signs.IsEmpty ? 0 : _signs[index],
            _buyers?.Label(_buyers.Values[series.Row(index)]),
            _sellers?.Label(_sellers.Values[series.Row(index)]));
    }
}
