using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Makes the market's best bid and offer of whatever a file's lines say.</summary>
internal sealed class Consolidation(ImportOptions options, ReadLog log, CancellationToken cancellation)
{
    /// <param name="areEvents">Whether the lines come from a mix of events, and so may have one side each.</param>
    public Tape Apply(Tape lines, LayoutRule? rule, bool areEvents)
    {
        // An export from here has been through all this. A venue's bid beside the best one has the same name.
        if (lines.Find($"Input{Field.Bid}") is not null && !lines.Inputs.Any(NamesTheBest))
        {
            return lines;
        }

        bool oneSided = rule is { OneSided: true } || (areEvents && LacksSides(lines));
        bool areBest = lines.Inputs.Any(NamesTheBest);
        Tape quotes = lines;
        if (oneSided && !options.ByVenue && !areBest)
        {
            log.Note("Each line has one side. The other is carried over from earlier lines.");
            quotes = BestQuotes.FromSides(quotes, cancellation);
        }

        quotes = QuoteScreens.Placeholders(quotes);
        if (options.ByVenue)
        {
            return Show(quotes);
        }

        // Quotes that are the best already may name the venue that set them.
        quotes = QuoteScreens.Taq(QuoteScreens.Sizeless(quotes, log), areBest, log);
        return Show(areBest || oneSided ? quotes : AcrossVenues(quotes, rule));
    }

    private static bool NamesTheBest(string column) =>
        ColumnRecognition.Key(column) is ['b', 'e', 's', 't', ..] or ['n', 'b', _] or ['n', 'b', 'b', 'o', ..]
            or ['n', 'a', 't', 'i', 'o', 'n', 'a', 'l', ..];

    private static bool LacksSides(Tape quotes) =>
        quotes.Fields[Field.Bid].MissingRows().Any() || quotes.Fields[Field.Ask].MissingRows().Any();

    /// <summary>Puts what the screens changed under the standard names, beside what the lines said.</summary>
    private static Tape Show(Tape quotes) => quotes.Annotate(
        null,
        [
            .. from field in quotes.Fields
               where field.Key is >= Field.Bid and <= Field.AskSize && quotes.Find($"{field.Key}") != field.Value
               select new NamedColumn(field.Key, field.Value),
        ]);

    private Tape AcrossVenues(Tape quotes, LayoutRule? rule)
    {
        string? venue = new ColumnRecognition(quotes.Columns).First(rule?.Venue is { } own ? [own] : UsualNames.Venue);
        if (venue is null || LabelCells.Labels(quotes.Find(venue)!.ToText()) is not { Labels.Count: > 1 } venues)
        {
            return quotes;
        }

        log.Note($"Column '{venue}' names {venues.Labels.Count} venues. Bid and Ask are the best over all of them.");
        return BestQuotes.FromVenues(quotes, venues, cancellation);
    }
}
