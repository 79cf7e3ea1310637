using MarketMicro.Execution;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Warns once of each fault in the input that the statuses of orders tell of.</summary>
internal static class ExecutionNotes
{
    public static void Warn(MarketCmdlet command, OrderExecution[] orders)
    {
        IEnumerable<IGrouping<string, OrderExecution>> faults =
            from order in orders
            from status in order.Status.Split(ExecutionStatuses.Separator)
            where ExecutionStatuses.Cure(status) is not null
            group order by status;
        foreach (IGrouping<string, OrderExecution> fault in faults)
        {
            OrderExecution first = fault.First();
            string name = $"{first.Symbol} {first.Order ?? first.Trader}".Trim();
            command.WriteWarning(
                $"{fault.Key} ({fault.Count()} of {orders.Length} orders, first "
                + $"{$"{name} from {Invariant.Text(first.Start)}".Trim()}). {ExecutionStatuses.Cure(fault.Key)}.");
        }
    }

    public static void WarnOfZone(MarketCmdlet command, TimeSpan lead) => command.WriteWarning(
        "The fills match the market's trades only if their clock is "
        + FormattableString.Invariant($"{lead.Duration().TotalHours} h ")
        + $"{(lead > TimeSpan.Zero ? "ahead" : "behind")}, as in another time zone. No cost is measured. Read each "
        + "input with Import-Trade and its own -TimeZone.");
}
