namespace MarketMicro.Liquidity;

internal static class Bisection
{
    /// <summary>How many of the first positions meet a condition that, once it fails, fails for all the rest.</summary>
    public static int CountWhile(int count, Func<int, bool> holds)
    {
        int low = 0;
        for (int high = count; low < high;)
        {
            int middle = low + ((high - low) / 2);
            if (holds(middle))
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
