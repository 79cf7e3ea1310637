using System;
using System.Globalization;
using System.IO;
using System.Linq;

/// <summary>A copy of a tape's file, with a rise of five times the largest of the last 1,000 moves.</summary>
public static class PlantedRise
{
    private const int PriceColumn = 1;

    /// <summary>Returns the index of the first raised trade, which is seven tenths through the tape.</summary>
    /// <param name="trades">The most trades that are raised.</param>
    public static int Write(string source, string target, int trades)
    {
        string[] lines = File.ReadAllLines(source);
        string[][] rows = lines.Skip(1).Select(line => line.Split(',')).ToArray();
        int at = rows.Length * 7 / 10;
        decimal rise = 5 * Enumerable.Range(1, at - 1).TakeLast(1000)
            .Max(i => Math.Abs(Price(rows[i]) - Price(rows[i - 1])));
        foreach (string[] row in rows.Skip(at).Take(trades))
        {
            row[PriceColumn] = (Price(row) + rise).ToString(CultureInfo.InvariantCulture);
        }

        File.WriteAllLines(target, rows.Select(row => string.Join(',', row)).Prepend(lines[0]));
        return at;
    }

    private static decimal Price(string[] row) =>
        decimal.Parse(row[PriceColumn], NumberStyles.Float, CultureInfo.InvariantCulture);
}
