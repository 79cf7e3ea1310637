using MarketMicro.Tapes;

namespace MarketMicro.Volatility;

/// <summary>One symbol's day, made ready once for all the pairs that it is part of.</summary>
internal sealed class PairMember(Series day)
{
    /// <summary>The most pairs in a day, which are those of 100 symbols.</summary>
    private const int MostPairs = 4950;

    private readonly Lazy<StampedLevels> _path = new(() => StampedLevels.Of(day));

    public Series Day => day;

    public string? Name { get; } = day.Symbol ?? System.IO.Path.GetFileNameWithoutExtension(day.Source);

    public StampedLevels Path => _path.Value;

    private bool IsNamed(string name) => string.Equals(Name, name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Every pair among the symbols of one day, or each of them with the reference.</summary>
    public static List<(PairMember Symbol, PairMember Reference)> Pairs(IEnumerable<Series> days, string? reference)
    {
        PairMember[] members =
            [.. days.Select(day => new PairMember(day)).OrderBy(member => member.Name, StringComparer.Ordinal)];
        long count = members.Length * (members.Length - 1L) / 2;
        if (reference is null && count > MostPairs)
        {
            throw new FaultException(
                Fault.LimitExceeded,
                FormattableString.Invariant($"{members.Length:N0} symbols make {count:N0} pairs in a day, ")
                + FormattableString.Invariant($"and the limit is {MostPairs:N0}. Measure each against one symbol ")
                + "with -Reference, or choose fewer with Import-Trade -Symbol.");
        }

        if (members.DistinctBy(member => member.Day.Tape.Times!.IsUtc).Count() > 1)
        {
            throw new FaultException(
                Fault.AmbiguousTime,
                "Some symbols have UTC times and some have wall-clock times, so their trades cannot be lined up.");
        }

        return reference is null
            ? [.. members.SelectMany((first, i) => members.Skip(i + 1).Select(second => (first, second)))]
            : [.. from chosen in members
                  where chosen.IsNamed(reference)
                  from member in members
                  where member != chosen
                  select (member, chosen)];
    }
}
