using System.Globalization;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Chooses the columns of fields where a table offers several, and the usual name is the wrong one.</summary>
internal static partial class RivalColumns
{
    /// <summary>The rank of columns named as the best, which go before any level of a book.</summary>
    private const int Best = -2;

    private const int Plain = -1;

    /// <summary>What tells the futures or options on one product apart.</summary>
    private const string ContractTerms =
        "expiration expirationdate expiry expirydate expirydt contractdelivery contractmonth deliverymonth "
        + "strike strikeprice strikepr optiontype optiontyp putcall callput cpflag";

    /// <summary>The options with our choices, where the user made none.</summary>
    public static ReadOptions Settle(ReadOptions options, FileTable table, LayoutRule? rule)
    {
        var columns = new Dictionary<Field, string[]>(options.Columns);
        foreach ((Field field, string? name) in (rule?.Choices?.Invoke(table) ?? []).Concat(TopOfBook(table)))
        {
            // An export from here holds the outcome of an earlier choice under the field's own name.
            if (table.Cells.Find($"Input{field}") is null)
            {
                columns.TryAdd(field, name is null ? [] : [name]);
            }
        }

        if (EventLines.Value(table) is { } value)
        {
            columns.TryAdd(Field.Price, [value.Name]);
        }

        if (Contract(table) is { } contract)
        {
            columns.TryAdd(Field.Symbol, contract);
        }

        return options with { Columns = columns };
    }

    /// <summary>The symbol's column with the terms of its contracts, if one symbol stands for several.</summary>
    private static string[]? Contract(FileTable table)
    {
        // Beside an order's number, an expiry may be the order's.
        if (!table.Has(ContractTerms) || table.Has("orderid orderno") || table.Column(Field.Symbol) is not { } symbol)
        {
            return null;
        }

        FileTable sample = table.Sample();
        NamedColumn[] terms = [.. sample.Columns(ContractTerms)];
        Column symbols = sample.Cells.ByName[symbol.Name].Values;
        bool isShared = Enumerable.Range(0, symbols.Count).GroupBy(row => symbols[row])
            .Any(rows => terms.Any(term => Varies(term.Values, rows)));
        return isShared ? [symbol.Name, .. terms.Select(term => term.Name)] : null;

        static bool Varies(Column cells, IEnumerable<int> rows) =>
            rows.Select(row => Invariant.Text(cells[row])).Except([""]).Count() > 1;
    }

    /// <summary>The market's best quote beside a venue's, or the first level of a book, however it counts.</summary>
    private static IEnumerable<(Field, string?)> TopOfBook(FileTable table)
    {
        List<(Field Field, int Rank, string Name)> quotes = [.. table.Cells.Columns.SelectMany(Describe)];
        int[] ranks = [.. Ranks(Field.Bid).Intersect(Ranks(Field.Ask)).Order()];
        if (ranks is [] or [Plain, ..] or [Best] or [> 1, ..])
        {
            return [];
        }

        // Sizes of another rank would belong to other prices.
        return from field in (Field[])[Field.Bid, Field.Ask, Field.BidSize, Field.AskSize]
               let name = quotes.Find(quote => quote.Field == field && quote.Rank == ranks[0]).Name
               where name is not null || ranks.Length > 1
               select (field, name);

        IEnumerable<int> Ranks(Field field) => quotes.Where(quote => quote.Field == field).Select(quote => quote.Rank);
    }

    private static IEnumerable<(Field, int, string)> Describe(string name)
    {
        GroupCollection parts = QuoteName().Match(string.Concat(name.Where(char.IsLetterOrDigit))).Groups;
        if (!parts[0].Success)
        {
            return [];
        }

        Field field = parts["size"].Success
            ? parts["bid"].Success ? Field.BidSize : Field.AskSize
            : parts["bid"].Success ? Field.Bid : Field.Ask;
        int rank = parts["level"].Success ? int.Parse(parts["level"].Value, CultureInfo.InvariantCulture)
            : parts["best"].Success ? Best
            : Plain;
        return [(field, rank, name)];
    }

    // Buy, sell and single letters name the sides of a book only before a level: BuyPrice01, ap1.
    [GeneratedRegex(
        """
        ^(?<best>(national)?best|national|nbbo)?(l(evel)?(?<level>[0-9]{1,2}))?
        ((?<bid>bids?|(buy|b)(?=[a-z]+[0-9]))|asks?|offers?|ofr|(sell|a|s)(?=[a-z]+[0-9]))
        (?<level>[0-9]{1,2})?
        (prices?|px|prc|p|(?<size>(order)?(qty|quantity|sizes?|volume)|siz|sz|vol|amount|v|q))?
        ((l|level)?(?<level>[0-9]{1,2}))?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
        | RegexOptions.ExplicitCapture)]
    private static partial Regex QuoteName();
}
