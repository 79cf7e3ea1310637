namespace MarketMicro.Bars;

/// <summary>Makes the bars of the days that one command is given, batch after batch.</summary>
internal interface IBarMaker
{
    /// <summary>The bars that end on each day.</summary>
    /// <param name="days">Whole symbol-days, each symbol's in order of time.</param>
    Bar[][] Make(BarDay[] days, CancellationToken cancellation);
}
