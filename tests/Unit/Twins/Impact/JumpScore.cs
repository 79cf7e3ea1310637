using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

/// <summary>How well jumps found on a simulated tape match its truth.</summary>
/// <param name="Recall">The share found of the jumps larger than 150 basis points, the paper's 1.5.</param>
/// <param name="Precision">The share of flagged trades that have a jump of any size.</param>
/// <param name="RightKind">The share of the true jumps found whose kind is right. Of two, the larger counts.</param>
internal readonly record struct JumpScore(double Recall, double Precision, double RightKind)
{
    private const double Large = 150;

    public static JumpScore Of(Tape simulated, IEnumerable<(int Index, JumpKind Kind)> found)
    {
        double[] permanent = ((NumberColumn)simulated.Find("TruePermanentJumpBps")!).Values;
        double[] transitory = ((NumberColumn)simulated.Find("TrueTransitoryJumpBps")!).Values;
        Dictionary<int, JumpKind> kinds = found.ToDictionary();
        int[] real = [.. kinds.Keys.Where(i => permanent[i] != 0 || transitory[i] != 0)];
        return new JumpScore(
            Enumerable.Range(0, simulated.Count).Where(i => Math.Abs(permanent[i] + transitory[i]) > Large)
                .Average(i => kinds.ContainsKey(i) ? 1 : 0),
            (double)real.Length / kinds.Count,
            real.Select(i => kinds[i] == KindAt(i) ? 1.0 : 0).DefaultIfEmpty(double.NaN).Average());

        JumpKind KindAt(int i) =>
            Math.Abs(permanent[i]) > Math.Abs(transitory[i]) ? JumpKind.Permanent : JumpKind.Transitory;
    }

    public static JumpScore Of(Tape simulated, IEnumerable<PriceJump> found) =>
        Of(simulated, found.Select(jump => (jump.Index, jump.Kind)));
}
