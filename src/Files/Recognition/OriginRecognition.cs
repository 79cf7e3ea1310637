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

    /// <summary>The tape with its signs' origins, where something shows that they are not the input's own.</summary>
    public static Tape Recognize(Tape tape)
    {
        int odds = IndexOf(SignOrigins.BuyProbability);
        int rules = IndexOf(SignOrigins.SignRule);

        // Signers append their columns, so of two the later one wrote Sign.
        double[]? buys = odds > rules ? Probabilities(tape.Named[odds].Values) : null;
        return buys is not null && Agree(tape.Signs(Field.Sign)!.Values, buys)
            ? tape.WithOrigins(Beside(tape, tape.Named[odds].Values, _ => SignOrigin.Prices), buys)
            : tape.WithOrigins(rules >= 0 ? ByRules(tape, tape.Named[rules].Values) : null);

        int IndexOf(string name) => tape.Named.ToList().FindIndex(column => column.IsNamed(name));
    }

    /// <summary>A cell that holds no number is NaN.</summary>
    private static double[] Probabilities(Column column)
    {
        if (column is NumberColumn numbers)
        {
            return numbers.Values;
        }

        double[] buys = new double[column.Count];
        for (int row = 0; row < buys.Length; row++)
        {
            string cell = Invariant.Text(column[row]).Replace(',', '.');
            buys[row] = double.TryParse(cell, CultureInfo.InvariantCulture, out double buy) ? buy : double.NaN;
        }

        return buys;
    }

    /// <summary>A Sign that contradicts the probabilities was put there after they were written.</summary>
    private static bool Agree(sbyte[] signs, double[] buys)
    {
        for (int row = 0; row < signs.Length; row += 1 + (signs.Length / SampledRows))
        {
            if (signs[row] * (buys[row] - 0.5) < 0)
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
