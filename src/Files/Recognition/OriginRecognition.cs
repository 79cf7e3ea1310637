using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Tells where a table's Sign came from by the columns that our signers write beside it, so that the origin outlives
/// any file or job that keeps those columns.
/// </summary>
internal static class OriginRecognition
{
    private const int SampledRows = 1000;

    /// <summary>The origin of each row's sign, or null where nothing shows that they are not the input's own.</summary>
    public static SignOrigin[]? Recognize(Tape tape)
    {
        int odds = IndexOf(SignOrigins.BuyProbability);
        int rules = IndexOf(SignOrigins.SignRule);

        // Signers append their columns, so of two the later one wrote Sign.
        return odds > rules && Agree(tape.Signs(Field.Sign)!.Values, tape.Named[odds].Values)
            ? Beside(tape, tape.Named[odds].Values, _ => SignOrigin.Prices)
            : rules >= 0 ? ByRules(tape, tape.Named[rules].Values)
            : null;

        int IndexOf(string name) => tape.Named.ToList().FindIndex(column => column.IsNamed(name));
    }

    /// <summary>A Sign that contradicts the probabilities was put there after they were written.</summary>
    private static bool Agree(sbyte[] signs, Column probabilities)
    {
        for (int row = 0; row < signs.Length; row += 1 + (signs.Length / SampledRows))
        {
            string cell = Invariant.Text(probabilities[row]).Replace(',', '.');
            if (double.TryParse(cell, CultureInfo.InvariantCulture, out double buy) && signs[row] * (buy - 0.5) < 0)
            {
                return false;
            }
        }

        return true;
    }

    private static SignOrigin[] ByRules(Tape tape, Column rules)
    {
        double[]? bids = tape.Numbers(Field.Bid)?.Snapped;
        double[]? asks = tape.Numbers(Field.Ask)?.Snapped;
        return Beside(tape, rules, row => HadNoQuote(row) ? SignOrigin.Prices : SignOrigin.Quotes);

        bool HadNoQuote(int row) =>
            bids is not null && asks is not null && !QuoteRule.IsUsable(bids[row], asks[row])
            && rules[row] is not ("Quote" or "Match" or "Sweep");
    }

    /// <summary>
    /// A row whose cell is blank never met the signer, unless it is a merged trade, which keeps only the values on
    /// which its fills agree.
    /// </summary>
    private static SignOrigin[] Beside(Tape tape, Column telling, Func<int, SignOrigin> origin)
    {
        bool merged = tape.Find("TradeCount") is not null;
        var origins = new SignOrigin[tape.Count];
        for (int row = 0; row < origins.Length; row++)
        {
            origins[row] = merged || !IsBlank(telling, row) ? origin(row) : SignOrigin.Exchange;
        }

        return origins;
    }

    private static bool IsBlank(Column column, int row) => column switch
    {
        TextColumn text => text.Cell(row).IsEmpty,
        NumberColumn numbers => double.IsNaN(numbers.Values[row]),
        _ => column[row] is null or "",
    };
}
