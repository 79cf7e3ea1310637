namespace MarketMicro.Signing;

/// <summary>
/// Weights for the four ways in which two trades can follow each other. A trade is <i>with</i> or <i>against</i> the
/// tick rule's sign for the later of the two. The examples are for a rise in price.
/// </summary>
/// <param name="Push">With, then with: buyers empty the ask and pay the next one.</param>
/// <param name="Bounce">Against, then with: a sale at the bid, then a purchase at the ask.</param>
/// <param name="Retreat">Against, then against: a seller finds a better bid than the last seller did.</param>
/// <param name="Shift">With, then against: the quotes have risen so far that the bid has reached the old ask.</param>
internal readonly record struct Transition(double Push, double Bounce, double Retreat, double Shift)
{
    public double Total => Push + Bounce + Retreat + Shift;

    public static Transition operator +(Transition a, Transition b) =>
        new(a.Push + b.Push, a.Bounce + b.Bounce, a.Retreat + b.Retreat, a.Shift + b.Shift);

    public static Transition operator *(Transition a, double factor) =>
        new(a.Push * factor, a.Bounce * factor, a.Retreat * factor, a.Shift * factor);

    public static Transition operator /(Transition a, Transition b) =>
        new(a.Push / b.Push, a.Bounce / b.Bounce, a.Retreat / b.Retreat, a.Shift / b.Shift);

    /// <summary>The transition at an unchanged price, from the chances of leaving each side.</summary>
    public static Transition AtRest(double shift, double bounce) => new(1 - shift, bounce, 1 - bounce, shift);

    public Transition Normalized() => this * (1 / Total);

    /// <summary>Scales the two ways in which the earlier trade is with the tick.</summary>
    public Transition Pressed(double pressure) => new(Push * pressure, Bounce, Retreat, Shift * pressure);

    /// <summary>Adds evidence, between -1 and 1, that the later trade is with the tick.</summary>
    public Transition Leaning(double lean) =>
        new(Push * (1 + lean), Bounce * (1 + lean), Retreat * (1 - lean), Shift * (1 - lean));
}
