using System.Globalization;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>Small tables for tests. A column is written as its name, a colon, and its cells between bars.</summary>
internal static class Tables
{
    public static Tape Read(params string[] columns) => Read(new ReadOptions(), new ReadLog(), columns);

    public static Tape Read(ReadOptions options, ReadLog log, params string[] columns)
    {
        Tape table = TableBuilder.Table(
            columns.Select(column => column.Split(':', 2))
                .Select(parts => new NamedColumn(parts[0], TextColumn.From(parts[1].Split('|')))));
        return new TapeReading(table, new Needs(), options, log).Read(CancellationToken.None);
    }

    public static ReadOptions In(string culture) => new() { Culture = CultureInfo.GetCultureInfo(culture) };

    public static string[] Texts(this Tape tape, Field field) => tape.Fields[field].Texts();

    public static string[] Texts(this Column column) =>
        [.. Enumerable.Range(0, column.Count).Select(row => Invariant.Text(column[row]))];
}
