using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>Finds one symbol's orders as its fills arrive, reading nothing later.</summary>
/// <remarks>The properties are the whole state, and all are finite, so it can be saved and carried on.</remarks>
internal sealed class OrderTracker
{
    // The moment is read anew after each of a symbol's first fills, and from then on after every so many.
    private const int Review = 64;

    private OpenOrder _order;

    public GapCensus Gaps { get; init; } = new();

    public OpenOrder Order { get => _order; init => _order = value; }

    /// <summary>The number of fills so far.</summary>
    public long Count { get; set; }

    /// <summary>The moment by which the next fill will be judged.</summary>
    public TimeSpan Moment { get; set; }

    /// <summary>Whether a tracker that was read back can be used.</summary>
    public bool IsSound() => Gaps?.IsSound() == true && Count >= 0 && Moment >= TimeSpan.Zero;

    /// <summary>Takes the next fill in time order, and tells whether it starts an order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Add(in Fill fill)
    {
        if (Count > 0)
        {
            Gaps.Add(fill.Time - _order.Last.Time);
        }

        bool starts = OpenOrder.Advance(ref _order, fill, Moment.Ticks);
        Count++;
        if (Count < Review || Count % Review == 0)
        {
            Moment = TimeSpan.FromTicks(Gaps.Moment());
        }

        return starts;
    }
}
