using CsCheck;
using MarketMicro.Inventory;

namespace MarketMicro.Tests.Inventory;

public sealed class ComparisonTests
{
    [Fact]
    public void The_Jaccard_index_equals_a_count_of_pairs()
    {
        // Runs of equal labels are patches, and a run of -1 is left out.
        Gen<int[]> labels = Gen.Int[0, 9].Array[60].Select(draws =>
        {
            int next = 0;
            int label = 0;
            return Array.ConvertAll(draws, draw => label = draw switch { 0 => -1, 1 or 2 => ++next, _ => label });
        });
        labels.Select(labels).Check(both => Assert.Equal(
            PlainSegmentation.Jaccard(both.Item1, both.Item2),
            PatchComparer.Jaccard(Runs(both.Item1), Runs(both.Item2))));

        static Stretch[] Runs(int[] labels) =>
        [
            .. labels.Distinct().Where(label => label >= 0)
                .Select(label => new Stretch(Array.IndexOf(labels, label), Array.LastIndexOf(labels, label) + 1)),
        ];
    }

    [Fact]
    public void A_worked_example_gives_every_figure()
    {
        PatchComparison result = Assert.Single(PatchComparer.Compare(
            [Patch(0, 10, 4), Patch(10, 20, 2)], [Patch(0, 4, 2), Patch(4, 6, 0), Patch(6, 12, 3), Patch(12, 20, 1)]));

        Assert.Equal((2, 4, Statuses.Ok), (result.ReferenceCount, result.DifferenceCount, result.Status));
        Assert.Equal((1.0 + 1) / (7 + 4 - 2), result.LocalJaccard);
        Assert.Equal((6.0 + 1 + 6 + 1 + 28) / (90 + 50 - 42), result.GlobalJaccard);
        Assert.Equal(2.0 / 3, result.Nesting);
        Assert.Equal(2, result.CutDistance);
        Assert.Equal((8.0 + 1 + 9 + 32) / 20, result.ChanceDistance);
        Assert.Equal(1, result.CloserThanChance);
    }

    [Fact]
    public void Cutting_each_patch_into_four_gives_a_quarter_even_over_two_billion_steps()
    {
        PatchComparison result = Assert.Single(PatchComparer.Compare(Equal(2), Equal(8)));

        Assert.Equal(0.25, result.GlobalJaccard!.Value, 1e-8);
        Assert.Equal((1, 0), (result.Nesting, result.CutDistance));

        static IEnumerable<PatchExtent> Equal(int count) => Enumerable.Range(0, count)
            .Select(patch => Patch(2_000_000_000 / count * patch, 2_000_000_000 / count * (patch + 1), 80 / count));
    }

    [Fact]
    public void What_cannot_be_measured_has_a_reason()
    {
        Assert.Equal(InventoryStatuses.NoDifference, Status([Patch(0, 9, 3)], []));
        Assert.Equal(InventoryStatuses.NoCuts, Status([Patch(0, 9, 3)], [Patch(0, 9, 3)]));
        Assert.Equal(InventoryStatuses.TooFewTrades, Status([Patch(0, 9, 1)], [Patch(0, 9, 1)]));
        Assert.Equal(InventoryStatuses.NoOwnTime, Status([Patch(0, 9, 3)], [Patch(4, 9, 2)]));
        Assert.Throws<FaultException>(() => Status([Patch(0, 9, 3), Patch(8, 12, 1)], []));

        static string Status(PatchExtent[] reference, PatchExtent[] difference) =>
            PatchComparer.Compare(reference, difference).Single().Status;
    }

    private static PatchExtent Patch(int start, int end, int trades) => new(null, "A", new(start, end), trades, null);
}
