namespace MarketMicro.Reports;

/// <summary>
/// Orders jumps by the best measure of clarity that all of them have. Those read from a tape's columns lack a tail
/// probability, and those that an earlier release stored a q-value too.
/// </summary>
/// <param name="Superlative">What the first jump is.</param>
internal sealed record JumpRanking(string Superlative, Func<PriceJump, double> Doubt)
{
    /// <summary>Of the jumps with a q-value under this, one in twenty is a false alarm.</summary>
    public const double ClearLevel = 0.05;

    public static JumpRanking For(List<PriceJump> jumps) =>
        jumps.TrueForAll(jump => double.IsFinite(jump.TailProbability))
            ? new("most improbable jump", jump => jump.TailProbability)
            : jumps.TrueForAll(jump => jump.QValue is not null)
                ? new("jump of lowest q-value", jump => jump.QValue!.Value)
                : new("largest jump", _ => 0);

    public static bool MayBeChance(PriceJump jump) => jump.QValue >= ClearLevel;

    /// <summary>The clearest first, and of equals the largest.</summary>
    public List<PriceJump> Rank(IEnumerable<PriceJump> jumps) =>
        [.. jumps.OrderBy(Doubt).ThenByDescending(jump => Math.Abs(jump.SizeBps))];
}
