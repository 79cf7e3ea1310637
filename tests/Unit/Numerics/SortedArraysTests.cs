using MarketMicro.Numerics;

namespace MarketMicro.Tests;

public class SortedArraysTests
{
    [Fact]
    public void The_search_equals_the_plain_count_where_values_repeat()
    {
        var random = new RandomSource();
        for (int length = 0; length < 40; length++)
        {
            int[] sorted = [.. Enumerable.Range(0, length).Select(_ => random.Next(8)).Order()];

            Assert.All(
                Enumerable.Range(-1, 10),
                bound => Assert.Equal(sorted.Count(value => value < bound), sorted.CountBelow(bound)));
        }
    }
}
