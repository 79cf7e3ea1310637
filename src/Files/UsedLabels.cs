using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Cuts a dictionary down to what a block of rows uses of it.</summary>
internal static class UsedLabels
{
    /// <summary>Renumbers the codes in the order in which they first occur, and returns what each was before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<int> Renumber(Span<int> codes, int labels)
    {
        List<int> used = [];
        int[] ranks = new int[labels];
        foreach (ref int code in codes)
        {
            if (code == LabelColumn.Missing)
            {
                continue;
            }

            if (ranks[code] == 0)
            {
                used.Add(code);
                ranks[code] = used.Count;
            }

            code = ranks[code] - 1;
        }

        return used;
    }
}
