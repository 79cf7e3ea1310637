using System.Reflection;
using CsCheck;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

public sealed class PackedTapeTests
{
    private const string Trades = "Time,Symbol,px,qty,Side,Id,Note\n"
        + "2024-01-02T14:30:00.123456789Z,É,10.5,1,B,-9223372036854775807,007\n"
        + "2024-01-02T14:29:00Z,,10.25,,,,\n"
        + "2024-01-02T14:31:00Z,B,11,3,S,9223372036854775807,\"a, b\"\n";

    private static readonly Words Codec = new();

    [Fact]
    public void All_that_a_tape_knows_comes_back()
    {
        Tape read = Imports.Text(Trades).WithOrigins([SignOrigin.Quotes, SignOrigin.Exchange, SignOrigin.Prices]);
        var lunch = new Breaks([new Session(TimeSpan.FromHours(23), TimeSpan.FromHours(1))]) { ExcludeTrades = false };
        var tape = new Tape([.. read.Named, new("Any", new ObjectColumn(["x", null, "x"]))], read.Fields, read)
        {
            View = "Signed",
            Zone = TimeZoneInfo.FindSystemTimeZoneById("Asia/Tokyo"),
            Hours = TradingHours.From(TimeSpan.FromHours(18), TimeSpan.FromHours(17), false, lunch),
        };

        Tape back = RoundTrip(tape);

        Assert.Equal(Cells(tape), Cells(back));
        Assert.Equal(tape.Times!.Nanoseconds, back.Times!.Nanoseconds);
        Assert.Equal((tape.Source, tape.View, tape.Zone, tape.Hours), (back.Source, back.View, back.Zone, back.Hours));
        Assert.Equal(tape.Inputs, back.Inputs);
        Assert.Same(back.Find("Price"), back.Fields[Field.Price]);
    }

    /// <summary>
    /// Two are left behind: Instrument, since each command numbers its input anew, and Provenance, which points to
    /// commands of this process.
    /// </summary>
    [Fact]
    public void A_tape_has_no_setting_that_the_format_overlooks() => Assert.Equal(
        ["Hours", "Inputs", "Instrument", "Marks", "Provenance", "Source", "View", "Zone"],
        typeof(Tape).GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(property => property.CanWrite).Select(property => property.Name).Order());

    [Fact]
    public void A_zone_that_is_a_bare_offset_comes_back()
    {
        var zone = TimeZoneInfo.CreateCustomTimeZone("+05:45", new TimeSpan(5, 45, 0), null, null);

        Assert.Equal(zone, RoundTrip(Imports.Text(Trades).InZone(zone)).Zone);
    }

    [Fact]
    public void Any_values_come_back() => Gen.Select(Gen.Long, Gen.Double, Gen.String.Null()).Array[0, 40].Sample(
        rows =>
        {
            Tape tape = TableBuilder.Table(
            [
                new("A", new IntegerColumn([.. rows.Select(row => row.Item1)])),
                new("B", new NumberColumn([.. rows.Select(row => row.Item2)])),
                new("C", TextColumn.From(rows.Select(row => row.Item3))),
            ]);
            Assert.Equal(Cells(tape), Cells(RoundTrip(tape)));
        },
        seed: "0N0XIzNsQ0O2", iter: 50, threads: 1);

    [Fact]
    public void Any_changed_byte_and_any_cut_is_an_error()
    {
        byte[] packed = PackedTape.Pack(Imports.Text(Trades), Codec);
        for (int place = 0; place < packed.Length; place++)
        {
            byte[] changed = [.. packed];
            changed[place] ^= 0x10;
            Assert.Equal(place is 6 or 7 ? Fault.TapeNewer : Fault.TapeDamaged, Refusal(changed));
            Assert.Equal(Fault.TapeDamaged, Refusal(packed[..place]));
        }
    }

    private static Fault Refusal(byte[] packed) =>
        Assert.Throws<FaultException>(() => PackedTape.Unpack(packed, Codec)).Fault;

    private static Tape RoundTrip(Tape tape) => PackedTape.Unpack(PackedTape.Pack(tape, Codec), Codec);

    private static List<(string Name, Type Kind, object? Value)> Cells(Tape tape) =>
    [
        .. from column in tape.Named.Concat(tape.Fields.Select(field => new NamedColumn(field.Key, field.Value)))
               .Concat(tape.Marks.Select(mark => new NamedColumn($"{mark.Key}", mark.Value)))
           from row in Enumerable.Range(0, tape.Count)
           select (column.Name, column.Values.GetType(), column.Values[row]),
    ];

    private sealed class Words : IObjectCodec
    {
        public string Encode(object?[] values) => string.Join(' ', values);

        public object?[] Decode(string text) => [.. text.Split(' ')];
    }
}
