using System.Text;
using CsCheck;
using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

/// <summary>Delimited text reads the same whole and in blocks, wherever the seams between the blocks fall.</summary>
public sealed class TextBlockTests
{
    private static readonly (string Written, string Meant)[] Notes =
    [
        ("plain", "plain"), ("", ""), ("\"two\nlines\"", "two\nlines"), ("\"a\r\n\r\nb,c\"", "a\r\n\r\nb,c"),
        ("\"say \"\"\n\"\"\"", "say \"\n\""), ("5\" pipe", "5\" pipe"), (" \"a\rb\" ", "a\rb"), ("=\"007\"", "007"),
        ("\u00A0größer€", "größer€"), ("'=1+1", "=1+1"), ("\"\n09:30:00,1,x\n\"", "\n09:30:00,1,x\n"),
        (new string('x', 70), new string('x', 70)),
    ];

    private static readonly string[] Skipped = ["", ",,", "# remark", "Time,Price,Note"];
    private static readonly string[] Bad = ["09:30:00", "09:30:00,1,\"a\nb\",surplus"];

    [Fact]
    public void EveryBlockSizeGivesTheRowsThatWereWritten() =>
        Gen.Select(
            Gen.Int[0, Notes.Length + Skipped.Length + Bad.Length - 1].Array[0, 40],
            Gen.OneOfConst("\n", "\r\n", "\r"), Gen.Bool, Gen.Int[1, 200], Gen.OneOfConst("utf-8", "utf-16")).Check(
            sample =>
            {
                (int[] kinds, string lineBreak, bool endsLine, int blockBytes, string encoding) = sample;
                (string text, string expected) = Compose(kinds, lineBreak);
                byte[] bytes = Encoding.GetEncoding(encoding).GetBytes($"\uFEFF{text}{(endsLine ? lineBreak : "")}");

                Assert.Equal(expected, Whole(bytes, 1 << 20));
                Assert.Equal(expected, Whole(bytes, blockBytes));
                Assert.Equal(expected, InBlocks(bytes, blockBytes));
            },
            cases: 120);

    [Fact]
    public void TheShortCutForEvenRowsReadsWhatTheFullReaderDoes()
    {
        string[] plain = ["7", "", "09:30 00", "a'b", "12345678", new('x', 31), new('y', 33)];
        string[] odd = [" 7", "7 ", "'=1", "\"q\"", "a\"b", "é", "\r", "\n", "1,2", "Time", "#", "\t"];
        var dialect = new Dialect(',', ["Time", "Price", "Note"], FirstLine: 2, Needed: 3);
        int taken = 0;
        Gen.Select(
            Gen.Frequency((40, Gen.OneOfConst(plain)), (1, Gen.OneOfConst(odd))).Array[3].Array[1, 30],
            Gen.OneOfConst("\n", "\r\n")).Check(
            sample =>
            {
                (string[][] rows, string lineBreak) = sample;
                byte[] text = Encoding.UTF8.GetBytes(string.Concat(rows.Select(r => string.Join(',', r) + lineBreak)));
                var chunk = new TextChunk([.. text, .. Enumerable.Repeat((byte)',', TextChunk.Slack)], text.Length, 2);
                if (EvenRows.Split(chunk, dialect) is { } columns)
                {
                    Interlocked.Increment(ref taken);
                    var full = new DelimitedRows(chunk, ',');
                    for (int row = 0; row < columns[0].Count; row++)
                    {
                        Assert.True(full.MoveNext());
                        Assert.Equal(row + 2, full.Line);
                        Assert.Equal(full.Cells(), columns.Select(column => column.GetString(row)));
                    }

                    Assert.False(full.MoveNext());
                }
            },
            cases: 1000);
        Assert.InRange(taken, 200, 800);
    }

    [Theory]
    [InlineData("Time,Price,Note\n1,2,a\n3,4,b\n5,6", "2:1|2|a 3:3|4|b bad 4")]
    [InlineData("Time,Price,Note\n1,2\n3,4,b\n5,6,c", "2:1|2| 3:3|4|b 4:5|6|c bad ")]
    [InlineData("Time,Price,,\n1,2,,\n3,4,,\n5,6,late,", "2:1|2| 3:3|4| 4:5|6|late bad ")]
    public void WhatOnlyTheEndTellsHoldsForEveryBlock(string text, string expected)
    {
        Assert.Equal(expected, Whole(Encoding.UTF8.GetBytes(text), 8));
        Assert.Equal(expected, InBlocks(Encoding.UTF8.GetBytes(text), 8));
    }

    [Fact]
    public void ACodePageThatShowsLateIsFoundInBlocksToo()
    {
        byte[] bytes = Encoding.Latin1.GetBytes($"Time,Price,Note\n{Rows(10_000)}09:30:00,1,Société\n");

        Assert.EndsWith("10002:09:30:00|1|Société bad ", Whole(bytes, 1 << 14), StringComparison.Ordinal);
        Assert.Equal(Whole(bytes, 1 << 14), InBlocks(bytes, 1 << 14));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(1 << 20)]
    public void AnUnclosedQuoteIsNamedByItsLine(int blockBytes)
    {
        byte[] bytes = Encoding.UTF8.GetBytes($"Time,Price,Note\n{Rows(300)}09:30:00,1,\"open\n{Rows(300)}");

        Assert.Equal(
            "A quote on line 302 is never closed",
            Assert.Throws<InvalidDataException>(() => InBlocks(bytes, blockBytes)).Message);
    }

    private static string Rows(int count) => string.Concat(Enumerable.Repeat("09:30:00,1,a\n", count));

    /// <summary>A file with these kinds of line, each after two good rows, and how it must read.</summary>
    private static (string Text, string Expected) Compose(int[] kinds, string lineBreak)
    {
        List<string> lines = ["Time,Price,Note"];
        List<string> rows = [];
        List<int> bad = [];
        int line = 2;
        foreach (int kind in kinds.SelectMany(kind => (int[])[0, 0, kind]).Prepend(0))
        {
            lines.Add(kind < Notes.Length
                ? $"09:30:00,{line},{Notes[kind].Written}"
                : Skipped.Concat(Bad).ElementAt(kind - Notes.Length));
            rows.AddRange(kind < Notes.Length ? [$"{line}:09:30:00|{line}|{Notes[kind].Meant}"] : []);
            bad.AddRange(kind >= Notes.Length + Skipped.Length ? [line] : []);
            line += lines[^1].ReplaceLineEndings("\n").Split('\n').Length;
        }

        return (string.Join(lineBreak, lines), $"{string.Join(' ', rows)} bad {string.Join(' ', bad)}");
    }

    private static string Whole(byte[] bytes, int blockBytes) =>
        Show(bytes, blockBytes, (file, options, log) => [TextFile.Read(file, options, log, CancellationToken.None)]);

    private static string InBlocks(byte[] bytes, int blockBytes) =>
        Show(bytes, blockBytes, (file, options, log) => TextFile.Blocks(file, options, log, CancellationToken.None));

    /// <summary>Each row's line and cells, and then the lines that were left out.</summary>
    private static string Show(
        byte[] bytes, int blockBytes, Func<InputFile, ImportOptions, ReadLog, IEnumerable<FileTable>> read)
    {
        var log = new ReadLog();
        var options = new ImportOptions { BlockBytes = blockBytes, Delimiter = ',' };
        string[] rows =
        [
            .. from table in read(Imports.InMemory("ticks.csv", bytes), options, log)
               from row in Enumerable.Range(0, table.Cells.Count)
               select $"{table.Number(row)}:{string.Join('|', table.Cells.Named.Select(cells => cells.Values[row]))}",
        ];
        IEnumerable<string> bad = log.BadRows.Select(error => error.Message.Split(' ')[1]);
        return $"{string.Join(' ', rows)} bad {string.Join(' ', bad)}";
    }
}
