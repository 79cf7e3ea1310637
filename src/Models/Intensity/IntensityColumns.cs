using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>
/// What the filter says of each trade of a tape. Symbols fill their own rows, and the rest stay missing.
/// </summary>
internal sealed class IntensityColumns(Tape tape)
{
    private readonly double[] _lowerWaits = NumberColumn.Blank(tape.Count);
    private readonly double[] _upperWaits = NumberColumn.Blank(tape.Count);
    private readonly double[] _probabilities = NumberColumn.Blank(tape.Count);

    public double[] Durations { get; } = NumberColumn.Blank(tape.Count);

    public double[] Intensities { get; } = NumberColumn.Blank(tape.Count);

    /// <summary>Judges a row's duration by the forecast that was made before it.</summary>
    public void Predict(int row, in WaitForecast predicted, double significance)
    {
        if (!predicted.Belief.IsDiffuse)
        {
            _lowerWaits[row] = predicted.Lower(significance).OrNull() ?? double.NaN;
            _upperWaits[row] = predicted.Upper(significance).OrNull() ?? double.NaN;
            _probabilities[row] = predicted.Probability(Durations[row]);
        }
    }

    public Tape ToTape() => tape.Annotate(
        "Intensity",
        new("Duration", new NumberColumn(Durations)),
        new("Intensity", new NumberColumn(Intensities)),
        new("LowerWait", new NumberColumn(_lowerWaits)),
        new("UpperWait", new NumberColumn(_upperWaits)),
        new("DurationProbability", new NumberColumn(_probabilities)));
}
