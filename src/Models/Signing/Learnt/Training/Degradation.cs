using System.Runtime.InteropServices;
using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>
/// Draws a run of a tape's trades as some other vendor, or some other market, might have printed it. Without these
/// changes the network learns its few tapes by heart.
/// </summary>
/// <param name="severity">Scales the chance of every change.</param>
internal sealed class Degradation(RandomSource random, double severity)
{
    private const int FewestTrades = 4;

    private delegate void Change(Span<Print> prints);

    /// <param name="trade">The run lies around this trade.</param>
    public Lesson Of(Lesson tape, int trade)
    {
        bool hasTimes = tape.Trades.Times is not [];
        bool hasSizes = tape.Trades.Sizes is not [];
        int wanted = Applies(0.13) ? random.Next(30, 400) : Lesson.Longest;
        double kept = Applies(0.16) ? random.Between(0.125, 1) : 1;
        bool merges = hasTimes && Applies(0.13);
        Range run = Lesson.Around(trade, tape.Count, (int)(wanted / kept) * (merges ? 2 : 1));
        List<Print> prints = Thin(tape, run, kept);
        prints = merges ? Merge(prints, acrossPrices: random.Happens(0.5)) : prints;
        CollectionsMarshal.SetCount(prints, Math.Min(prints.Count, wanted));
        if (prints.Count < FewestTrades)
        {
            return tape.Slice(run);
        }

        Span<Print> all = CollectionsMarshal.AsSpan(prints);
        Sometimes(0.07, CutIntoDays, all);
        Restamp(all);
        Sometimes(hasTimes ? 0.08 : 0, ShuffleTies, all);
        Sometimes(0.2, Resize, all);
        Sometimes(prints.Exists(print => print.Sign == 0) ? 0 : 0.09, Coarsen, all);
        return Print.ToLesson(prints, hasTimes && !Applies(0.065), hasSizes && !Applies(0.13));
    }

    /// <summary>Prints each order's fills as one trade, or as one for each price.</summary>
    private static List<Print> Merge(List<Print> fills, bool acrossPrices)
    {
        List<Print> orders = [];
        foreach (Print fill in fills)
        {
            if (orders is [.., var last] && last.Time == fill.Time && last.Sign == fill.Sign
                && (acrossPrices || last.Price == fill.Price))
            {
                orders[^1] = last with { Price = fill.Price, Size = last.Size + fill.Size };
            }
            else
            {
                orders.Add(fill);
            }
        }

        return orders;
    }

    private bool Applies(double probability) => random.Happens(severity * probability);

    private void Sometimes(double probability, Change change, Span<Print> prints)
    {
        if (Applies(probability))
        {
            change(prints);
        }
    }

    private List<Print> Thin(Lesson tape, Range run, double kept)
    {
        List<Print> prints = [];
        bool opens = false;
        for (int trade = run.Start.Value; trade < run.End.Value; trade++)
        {
            opens |= tape.Trades.Opens[trade];
            if (kept == 1 || random.Happens(kept))
            {
                prints.Add(Print.Of(tape, trade) with { Opens = opens });
                opens = false;
            }
        }

        return prints;
    }

    private void CutIntoDays(Span<Print> prints)
    {
        double rate = random.Between(1.0 / 128, 0.25);
        for (int i = 1; i < prints.Length; i++)
        {
            bool opens = prints[i].Opens || (prints[i].Time > prints[i - 1].Time && random.Happens(rate));
            prints[i] = prints[i] with { Opens = opens };
        }
    }

    /// <summary>Another pace, a receiver's stamps, a coarser clock, or a busy market in whole seconds.</summary>
    private void Restamp(Span<Print> prints)
    {
        long first = prints[0].Time;
        double stretch = Applies(0.52) ? random.LogNormal(1.2) : 1;
        double delay = Applies(0.08) ? random.Between(100, 30_000) : 0;
        long resolution = Applies(0.2) ? TimeSpan.TicksPerSecond
            : Applies(0.16) ? (long)Math.Pow(10, random.Next(4, 7))
            : 1;
        if (Applies(0.08))
        {
            double meanGap = (prints[^1].Time - first + 1.0) / prints.Length;
            stretch = TimeSpan.TicksPerSecond / meanGap / random.Between(1, 32);
            resolution = TimeSpan.TicksPerSecond;
        }

        long last = 0;
        foreach (ref Print print in prints)
        {
            long time = (long)((print.Time - first) * stretch);
            last = delay > 0 ? Math.Max(time, last) + 1 + (long)(delay * random.NextExponential()) : time;
            print = print with { Time = last / resolution * resolution };
        }
    }

    private void ShuffleTies(Span<Print> prints)
    {
        for (int start = 0, end = 1; start < prints.Length; start = end++)
        {
            while (end < prints.Length && prints[end].Time == prints[start].Time && !prints[end].Opens)
            {
                end++;
            }

            int first = prints[start].Opens ? start + 1 : start;
            random.Shuffle(prints[first..end]);
        }
    }

    /// <summary>Sizes in large lots, or sizes that never repeat.</summary>
    private void Resize(Span<Print> prints)
    {
        double lot = random.Happens(0.5) ? prints[random.Next(prints.Length)].Size : 0;
        double noise = random.NextDouble();
        foreach (ref Print print in prints)
        {
            double size = lot > 0 ? Math.Ceiling(print.Size / lot) : print.Size * random.LogNormal(noise);
            print = print with { Size = size };
        }
    }

    /// <summary>A larger tick, to which asks round up and bids down.</summary>
    private void Coarsen(Span<Print> prints)
    {
        double travel = 0;
        int moves = 0;
        for (int i = 1; i < prints.Length; i++)
        {
            travel += Math.Abs(prints[i].Price - prints[i - 1].Price);
            moves += prints[i].Price == prints[i - 1].Price ? 0 : 1;
        }

        if (moves < FewestTrades)
        {
            return;
        }

        double tick = travel / moves * random.Between(1, 5.6);
        double offset = random.NextDouble();
        foreach (ref Print print in prints)
        {
            double ticks = (print.Price / tick) + offset;
            print = print with { Price = print.Sign > 0 ? Math.Ceiling(ticks) : Math.Floor(ticks) };
        }
    }
}
