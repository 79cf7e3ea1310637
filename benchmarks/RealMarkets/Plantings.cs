using System;
using System.IO;
using System.Linq;

/// <summary>Plants hidden orders in a CSV file of one symbol's trades with Time and Buyer columns.</summary>
public sealed class Plantings
{
    public const int Length = 2000;

    private readonly string _header;
    private readonly string[] _trades;
    private readonly int _buyer;

    public Plantings(string path)
    {
        string[] lines = File.ReadAllLines(path);
        _header = lines[0];
        _buyer = Array.IndexOf(_header.Split(','), "Buyer");
        int time = Array.IndexOf(_header.Split(','), "Time");
        _trades = lines.Skip(1).OrderBy(line => DateTime.Parse(line.Split(',')[time])).ToArray();
    }

    /// <summary>Writes a copy in which a broker has a tenth of the buys in a stretch, and gives its start.</summary>
    public int Write(string path, string broker, int seed)
    {
        var random = new Random(seed);
        string[] trades = _trades.ToArray();
        int start = random.Next(trades.Length - Length);
        foreach (int trade in Enumerable.Range(start, Length).Where(_ => random.NextDouble() < 0.1))
        {
            string[] cells = trades[trade].Split(',');
            cells[_buyer] = broker;
            trades[trade] = string.Join(',', cells);
        }

        File.WriteAllLines(path, trades.Prepend(_header));
        return start;
    }

    /// <summary>What a patch and a planted stretch have in common, as a share of their union.</summary>
    public static double Overlap(int first, int last, int start) =>
        (double)(Math.Min(last + 1, start + Length) - Math.Max(first, start))
        / (Math.Max(last + 1, start + Length) - Math.Min(first, start));
}
