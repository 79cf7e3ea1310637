using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Blanks bids and asks at which nobody could trade. Only the fields change: the columns keep what the lines said.
/// </summary>
internal static class QuoteScreens
{
    /// <summary>In dollars. A share above $500 may be this wide in earnest, so the spread must pass 1% too.</summary>
    private const double WidestSpread = 5;

    private static readonly (Field Price, Field Size)[] Sides =
        [(Field.Bid, Field.BidSize), (Field.Ask, Field.AskSize)];

    /// <summary>
    /// A price of -1 is no quote, unless it has a size or other prices are negative too, as those of spreads are.
    /// </summary>
    public static Tape Placeholders(Tape tape)
    {
        bool signed =
            Sides.Any(side => Array.Exists(tape.Numbers(side.Price)!.Values, price => price is < 0 and not -1));
        foreach ((Field price, Field size) in signed ? [] : Sides)
        {
            double[] prices = tape.Numbers(price)!.Values;
            double[]? sizes = tape.Numbers(size)?.Values;
            if (prices.Contains(-1))
            {
                tape = Blank(tape, row => prices[row] == -1 && !(sizes?[row] > 0), price, size);
            }
        }

        return tape;
    }

    /// <summary>A price for a size of 0 is no quote, unless the file gives no sizes but 0.</summary>
    public static Tape Sizeless(Tape tape, ReadLog log)
    {
        foreach ((Field price, Field size) in Sides)
        {
            double[] prices = tape.Numbers(price)!.Values;
            if (tape.Numbers(size)?.Values is { } sizes && sizes.Contains(0) && Array.Exists(sizes, one => one > 0))
            {
                log.Note($"Where {size} is 0, there is no {price}.");
                tape = Blank(tape, row => sizes[row] == 0 && !double.IsNaN(prices[row]), price);
            }
        }

        return tape;
    }

    /// <summary>
    /// The screens for TAQ of Holden and Jacobsen (2014, Journal of Finance 69): abnormal conditions, cancelled quotes,
    /// and a venue's own quote that is crossed or very wide. Such a line withdraws its venue's quote. From a file of
    /// the best quotes it is left out.
    /// </summary>
    public static Tape Taq(Tape tape, bool areBest, ReadLog log)
    {
        var table = new FileTable(tape, row => row);
        LabelColumn? conditions = table.Words("QU_COND", "Quote_Condition");
        LabelColumn? modes = table.Has("ofr") ? table.Words("mode") : null;
        LabelColumn? cancels = table.Words("QU_CANCEL", "Quote_Cancel_Correction");
        if (modes is null && !AreTaq(conditions))
        {
            return tape;
        }

        double[] bids = tape.Numbers(Field.Bid)!.Values;
        double[] asks = tape.Numbers(Field.Ask)!.Values;
        if (Enumerable.Range(0, tape.Count).Count(Fails) is not (> 0 and var failed))
        {
            return tape;
        }

        log.Note($"{failed} lines fail Holden and Jacobsen's screens.");
        return areBest ? tape.Where(row => !Fails(row)) : Blank(tape, Fails, Field.Bid, Field.Ask);

        bool Fails(int row) =>
            conditions?[row] is not (null or "A" or "B" or "H" or "O" or "R" or "W")
            || modes?[row] is "4" or "7" or "9" or "11" or "13" or "14" or "15" or "19" or "20" or "27" or "28"
            || cancels?[row] is "B"
            || (!areBest && (bids[row] > asks[row] || IsWide(bids[row], asks[row])));

        static bool IsWide(double bid, double ask) => Math.Round(ask - bid, 6) > Math.Max(WidestSpread, bid / 100);
    }

    /// <summary>Other vendors have numbers or words under the same name.</summary>
    private static bool AreTaq(LabelColumn? conditions) =>
        conditions is not null && conditions.Labels.All(code => code.Length == 1)
        && conditions.Labels.Any(code => char.IsLetter(code[0]));

    private static Tape Blank(Tape tape, Func<int, bool> isBlank, params Field[] blanked)
    {
        if (!Enumerable.Range(0, tape.Count).Any(isBlank))
        {
            return tape;
        }

        int[] rows = [.. Enumerable.Range(0, tape.Count).Select(row => isBlank(row) ? -1 : row)];
        return new Tape(
            tape.Named,
            tape.Fields.ToDictionary(
                field => field.Key, field => blanked.Contains(field.Key) ? field.Value.Take(rows) : field.Value),
            tape);
    }
}
