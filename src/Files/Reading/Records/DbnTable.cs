using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Reads Databento's binary format as the table that its CSV would be, with prices and symbols.</summary>
internal static class DbnTable
{
    /// <summary>A version is no printable character, so a text that starts with these letters is not taken.</summary>
    public static bool Starts(ReadOnlySpan<byte> head) => head is [(byte)'D', (byte)'B', (byte)'N', > 0 and < 9, ..];

    public static IEnumerable<Tape> Blocks(InputFile file, bool quotes, ReadLog log, CancellationToken cancellation)
    {
        if (Choose(file, quotes, log, cancellation) is not { } schema)
        {
            yield break;
        }

        using var records = new DbnRecords(file);
        var block = new RecordBlock(schema.Length);
        List<string> symbols = [];
        while (records.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            if (!schema.Types.Contains(records.Type))
            {
                continue;
            }

            block.Add(records.Current.Length >= schema.Length
                ? records.Current
                : throw new InvalidDataException($"Its record {records.Count} is too short for {schema.Name}"));
            symbols.Add(records.Symbols.Of(records.Current, DbnSchema.Ticks(records.Current[schema.IndexTime])));
            if (block.IsFull)
            {
                yield return Drain();
            }
        }

        if (records.IsCutOff)
        {
            log.Reject(records.Count, () => new FaultException(
                Fault.MalformedRow, $"'{file.Path}' ends within its record {records.Count}, so it is cut off."));
        }

        yield return Drain();

        Tape Drain()
        {
            Tape table = TableBuilder.Table([.. block.Drain(schema.Fields), new("symbol", LabelColumn.From(symbols))]);
            symbols.Clear();
            return table;
        }
    }

    /// <returns>Null for a file without records.</returns>
    private static DbnSchema? Choose(InputFile file, bool quotes, ReadLog log, CancellationToken cancellation)
    {
        DbnSchema[] known = DbnSchema.ByPreference(quotes);
        HashSet<byte> types = [];
        using var records = new DbnRecords(file);
        while (records.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            if (types.Add(records.Type) && !records.IsMixed && known.Any(kind => types.Overlaps(kind.Types)))
            {
                break;
            }
        }

        DbnSchema[] present = Array.FindAll(known, kind => types.Overlaps(kind.Types));
        if (present is [var chosen, ..])
        {
            log.Note($"It has {string.Join(" and ", present.Select(kind => kind.Name))}. {chosen.Name} is read.");
            return chosen;
        }

        return records.IsCutOff ? throw new EndOfStreamException()
            : types.Count == 0 ? null
            : throw new FaultException(
                Fault.MissingColumn, "It has no trades, quotes or bars, only records such as definitions or status.");
    }
}
