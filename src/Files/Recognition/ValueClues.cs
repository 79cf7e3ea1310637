using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>What a sample of a column's values suggests, where its name says too little.</summary>
internal static partial class ValueClues
{
    /// <summary>Whether all are pairs of currencies, such as KRW-BTC.</summary>
    public static bool ArePairs(string[] words) => words is [_, ..] && words.All(Pair().IsMatch);

    /// <summary>Whether the price leaps where the code changes, and hardly moves within one code.</summary>
    public static bool PartsPrices(string[] codes, double[] prices)
    {
        const double Leap = 0.05;
        const int TimesLarger = 10;
        if (!codes.All(Code().IsMatch) || codes.Any(code => LabelCells.SignOf(code) != 0))
        {
            return false;
        }

        var latest = new Dictionary<string, double>();
        List<double> within = [];
        List<double> across = [];
        string? before = null;
        foreach ((string code, double price) in codes.Zip(prices).Where(row => row.Second > 0))
        {
            if (before is not null && before != code)
            {
                across.Add(Math.Abs(Math.Log(price / latest[before])));
            }

            if (latest.TryGetValue(code, out double earlier))
            {
                within.Add(Math.Abs(Math.Log(price / earlier)));
            }

            latest[code] = price;
            before = code;
        }

        return across.Count > 0 && within.Count >= latest.Count
            && across.Average() > Math.Max(Leap, TimesLarger * within.Average());
    }

    /// <summary>Numbers under a name that hints at a size, or positive whole numbers that go up and down.</summary>
    public static bool LooksLikeSizes(string name, ColumnSample sample)
    {
        const int FewestSizes = 4;
        string[] words = [.. ColumnRecognition.Words(name)];
        if (words.Intersect([.. UsualNames.OtherAmounts, .. UsualNames.Codes, "price", "px"]).Any()
            || sample.Numbers(name)?.Where(double.IsFinite).ToArray() is not { } numbers)
        {
            return false;
        }

        return words.Intersect(UsualNames.SizeWords).Any()
            ? sample.Filled(name) > 0
            : numbers.All(number => number >= 1 && double.IsInteger(number))
                && numbers.Distinct().Count() >= FewestSizes && numbers.Max() >= 5 * numbers.Min()
                && !IsOrdered(numbers);
    }

    /// <summary>Whether nearly all steps go one way.</summary>
    public static bool IsOrdered(double[] values)
    {
        int rises = values.Zip(values.Skip(1)).Count(step => step.Second > step.First);
        int falls = values.Zip(values.Skip(1)).Count(step => step.Second < step.First);
        return 10 * Math.Min(rises, falls) <= Math.Max(rises, falls);
    }

    [GeneratedRegex("^[A-Za-z0-9]{2,12}([-/_][A-Za-z0-9]{2,12})+$(?<=(?i:usd|eur|btc|eth|krw|jpy|gbp|perp).*)")]
    private static partial Regex Pair();

    // Letters, or the digits of an Asian share. A time or an amount is neither.
    [GeneratedRegex(@"^(?=.*\p{L})[^:]{1,40}$|^0[0-9]{3,5}$")]
    private static partial Regex Code();
}
