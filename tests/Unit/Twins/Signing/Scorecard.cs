using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Signing;

/// <summary>A signer's verdicts on the trades whose true sign is known.</summary>
/// <param name="Verdicts">Whether each sign is right, and the probability that the signer gave it.</param>
internal sealed record Scorecard((bool Right, double Confidence)[] Verdicts)
{
    /// <summary>In percent.</summary>
    public double Accuracy => 100.0 * Verdicts.Count(verdict => verdict.Right) / Verdicts.Length;

    /// <summary>The mean probability of the signs given, in percent. Calibration makes it equal the accuracy.</summary>
    public double Confidence => 100 * Verdicts.Average(verdict => verdict.Confidence);

    /// <summary>The mean squared error of the probabilities.</summary>
    public double Brier => Verdicts.Average(verdict => Math.Pow((verdict.Right ? 1 : 0) - verdict.Confidence, 2));

    public static Scorecard Of(IEnumerable<Series> days, SignMethod method, SigningSettings? settings = null) =>
        new([.. days.SelectMany(day => Judge(day.Sign(method, settings), day.Truth()))]);

    public static IEnumerable<(bool Right, double Confidence)> Judge(SignedTrades signed, sbyte[] truth) =>
        from i in Enumerable.Range(0, truth.Length)
        where truth[i] != 0
        select (signed.Signs[i] == truth[i], Math.Max(signed.BuyProbabilities[i], 1 - signed.BuyProbabilities[i]));
}
