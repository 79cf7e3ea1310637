using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>The columns of consecutive trades that signing reads. Times and sizes may be empty.</summary>
internal readonly ref struct Trades(ReadOnlySpan<double> prices, ReadOnlySpan<long> times, ReadOnlySpan<double> sizes)
{
    public ReadOnlySpan<double> Prices { get; } = prices;

    public ReadOnlySpan<long> Times { get; } = times;

    public ReadOnlySpan<double> Sizes { get; } = sizes;

    public int Count => Prices.Length;

    public static Trades Of(Series series) => new(series.Prices, series.Times, series.Sizes);

    public Trades First(int count) =>
        new(Prices[..count], Times.IsEmpty ? Times : Times[..count], Sizes.IsEmpty ? Sizes : Sizes[..count]);

    /// <summary>The ticks since the trade before. Without times, all trades share one stamp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Gap(int trade) => Times.IsEmpty || trade == 0 ? 0 : Times[trade] - Times[trade - 1];

    /// <summary>How far the price has moved since the trade before, up or down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Move(int trade) => trade == 0 ? 0 : Math.Abs(Prices[trade] - Prices[trade - 1]);

    /// <summary>The size, or 0 where none is known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Size(int trade) => !Sizes.IsEmpty && Sizes[trade] is > 0 and < double.MaxValue ? Sizes[trade] : 0;
}
