namespace MarketMicro.Execution;

/// <summary>One fill of a <see cref="ParentOrder"/>.</summary>
/// <param name="Row">Its row in the input.</param>
/// <param name="Fee">In money, or NaN if none is given.</param>
internal readonly record struct OwnFill(int Row, long Time, double Price, double Size, double Fee = double.NaN);
