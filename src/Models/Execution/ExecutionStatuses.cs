using MarketMicro.Liquidity;

namespace MarketMicro.Execution;

internal static class ExecutionStatuses
{
    // The order has no figure that rests on the market.
    public const string NoSymbol = "The market has no trades of this symbol";
    public const string NoDay = "The market has no trades on a fill's day";
    public const string OutsideHours = "A fill lies outside the market's hours";
    public const string FarPrice = "A fill is far from the market's prices";
    public const string LateArrival = "ArrivalTime is after the first fill";
    public const string OtherZone = "The fills' clock seems to be in another zone";

    // Its figures are in doubt, or some are missing.
    public const string Unmatched = "A fill is not among the market's trades";
    public const string NoArrivalPrice = "No price before the arrival";
    public const string EarlierDay = "Arrival price from an earlier day";
    public const string NoQuotes = "No quotes: efficient prices";
    public const string TickSigns = "Signs by the tick rule";
    public const string SeveralDays = "Fills of several days share an Order";
    public const string NothingFilled = "Nothing was filled";
    public const string Overfilled = "More was filled than OrderSize";
    public const string NoSizes = "The market has no sizes";
    public const string BeyondVolume = "More was filled than the market traded";
    public const string NoVolatility = "Too few price moves for a volatility";
    public const string NoHorizon = "No price a horizon later";

    public const string Separator = "; ";

    /// <summary>What to check, for the statuses that come of a fault in the input. Null for the others.</summary>
    public static string? Cure(string status) => status switch
    {
        NoSymbol => "Check that -Market holds it, spelt alike",
        NoDay => "Check the dates in both inputs",
        OutsideHours or LateArrival => "Check the times and their zones",
        FarPrice => "Check the instrument, the unit of price and the time zone",
        Unmatched or BeyondVolume => "-Market should include the fills, on the same clock",
        Overfilled => "OrderSize is the whole order's size, on any of its rows",
        SeveralDays => "If the name was used again, add the date to it. If not, give the order one ArrivalTime",
        _ => null,
    };

    /// <summary>The doubts of single orders that also hold for what is made of many.</summary>
    public static IEnumerable<string> Inherited(OrderExecution[] orders) =>
        new[] { Misfit.Status, SeveralDays, Unmatched, NoQuotes, TickSigns }
            .Where(status => Array.Exists(orders, order => order.Status.Contains(status, StringComparison.Ordinal)));

    /// <summary>Those that apply, as one status.</summary>
    public static string Join(params IEnumerable<string?> statuses) =>
        string.Join(Separator, statuses.OfType<string>().DefaultIfEmpty(Statuses.Ok));
}
