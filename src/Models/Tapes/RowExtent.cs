namespace MarketMicro.Tapes;

/// <summary>How many rows there are, and when. Times are on the exchange's clock where that is known.</summary>
/// <param name="Noun">What each row is.</param>
internal sealed record RowExtent(string Noun, long Count, DateTime? First, DateTime? Last)
{
    public static RowExtent Of(Tape tape) =>
        new(NounFor(tape), tape.Count, tape.Start?.OnClock(tape.Zone), tape.End?.OnClock(tape.Zone));

    public static RowExtent Of(Series rows) => new(
        NounFor(rows.Tape), rows.Count, rows.Time(0)?.OnClock(rows.Tape.Zone),
        rows.Time(rows.Count - 1)?.OnClock(rows.Tape.Zone));

    public RowExtent Plus(RowExtent? other) => other is null ? this : new(
        Noun, Count + other.Count, ((DateTime?[])[First, other.First]).Min(), ((DateTime?[])[Last, other.Last]).Max());

    private static string NounFor(Tape tape) =>
        tape.HoldsQuotes ? "quote"
        : tape.Find("High") is not null && tape.Find("Close") is not null ? "bar"
        : tape.Has(Field.Price) || tape.Has(Field.Size) || tape.Has(Field.Time) ? "trade"
        : "row";
}
