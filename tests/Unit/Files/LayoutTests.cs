using System.Text;
using CsCheck;
using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

public sealed class LayoutTests
{
    // Name, content, the columns to show, and what they hold. The values are made up.
    private static readonly (string Name, string Text, string Columns, string Expected)[] Files =
    [
        ("wrds.csv",
            "DATE,TIME_M,EX,SYM_ROOT,SYM_SUFFIX,TR_SCOND,SIZE,PRICE,TR_CORR\n20240102,9:30:00.123456789,N,BRK,B,@ "
            + "F,9,10.5,00\n",
            "Time Symbol Price Size", "2024-01-02T09:30:00.1234567 BRK.B 10.5 9"),
        ("EQY_US_ALL_TRADE_20240102",
            "Time|Exchange|Symbol|Sale Condition|Trade Volume|Trade Price\n093000123456000|N|A|@FT |9|10.5\n"
            + "END|20240102|1|||\n",
            "Time Symbol Price Size", "2024-01-02T09:30:00.123456 A 10.5 9"),
        ("venue-quotes.csv",
            "DATE,TIME_M,EX,BID,BIDSIZ,ASK,ASKSIZ,SYM_ROOT\n20240102,9:30:00,P,0,0,11,1,A\n"
            + "20240102,9:30:01,N,10,2,11,3,A\n20240102,9:30:02,P,10.5,4,0,0,A\n20240102,9:30:03,P,1,1,2,1,B\n"
            + "20240103,9:30:00,P,9,1,12,1,A\n",
            "Bid BidSize Ask AskSize", "_ _ 11 1|10 2 11 4|10.5 4 11 3|1 1 2 1|9 1 12 1"),
        ("ABC_2024-01-02_34200000_57600000_message_1.csv",
            "34200.5,1,7,10,105000,1\n34201.25,4,7,6,105000,1\n34202,5,0,3,105050,-1\n",
            "Time Symbol Price Size Sign",
            "2024-01-02T09:30:01.250000 ABC 10.5 6 -1|2024-01-02T09:30:02.000000 ABC 10.505 3 _"),
        ("20240102_abc_Trade_Tick.csv", "34200250,105000,9,P,1,0\n", "Time Symbol Price Size",
            "2024-01-02T09:30:00.250000 ABC 10.5 9"),
        ("20240102_abc_Quote_Tick.csv", "34200250,0,0,110000,1,Q,1,0\n34200251,100000,2,0,0,P,1,0\n",
            "Bid BidSize Ask AskSize", "_ _ 11 1|10 2 11 1"),
        ("20240102_btcusd_trade_tick.csv", "34200250,42000,0.5\n", "Symbol Price Size", "BTCUSD 42000 0.5"),
        ("terminal.csv",
            "<DATE>\t<TIME>\t<BID>\t<ASK>\t<LAST>\t<VOLUME>\t<FLAGS>\n2024.01.02\t09:30:00.250\t10\t11\t\t\t6\n"
            + "2024.01.02\t09:30:01.250\t\t\t11\t2\t56\n",
            "Time Price Size", "2024-01-02T09:30:01.250000 11 2"),
        ("terminal-quotes.csv",
            "<DATE>\t<TIME>\t<BID>\t<ASK>\t<LAST>\t<VOLUME>\t<FLAGS>\n2024.01.02\t09:30:00.250\t10\t11\t\t\t6\n"
            + "2024.01.02\t09:30:01.250\t\t12\t\t\t4\n",
            "Bid Ask", "10 11|10 12"),
        ("pretty.csv", "ts_recv,ts_event,rtype,publisher_id,action,side,price,size,symbol\n"
            + "2024-01-02T14:30:01Z,2024-01-02T14:30:00Z,1,2,A,B,10,1,A\n"
            + "2024-01-02T14:30:03Z,2024-01-02T14:30:02Z,1,2,T,A,11,2,A\n",
            "Time Price Sign", "2024-01-02T14:30:02.000000Z 11 -1"),
        ("raw.csv",
            "ts_event,rtype,publisher_id,action,side,price,size,bid_px_00\n"
            + "1704205800000000000,0,2,T,B,10500000000,2,9223372036854775807\n",
            "Time Price Sign Bid", "2024-01-02T14:30:00.000000Z 10.5 1 _"),
        ("deribit.csv",
            "exchange,symbol,timestamp,local_timestamp,id,side,price,amount\n"
            + "x,BTC,1704205800000000,1704205809000000,a,sell,10.5,2\n",
            "Time Price Size Sign", "2024-01-02T14:30:00.000000Z 10.5 2 -1"),
        ("ETHBTC-trades-2024-01-02.csv",
            "7,0.05,2,0.1,1704205800000,True,True\n8,0.06,2,0.12,1704205800001,False,True\n",
            "Symbol Price Size Sign", "ETHBTC 0.05 2 -1|ETHBTC 0.06 2 1"),
        ("ETHBTC-aggTrades-2025-01.csv", "7,0.05,2,11,12,1735828200000000,false,true\n", "Time Sign",
            "2025-01-02T14:30:00.000000Z 1"),
        ("futures.csv", "id,price,qty,quote_qty,time,is_buyer_maker\n7,0.05,2,0.1,1704205800000,true\n",
            "Price Size Sign", "0.05 2 -1"),
        ("DAT_ASCII_EURUSD_T_202401-quotes.csv", "20240102 170000065,1.1,1.2,0\n", "Time Symbol Bid Ask",
            "2024-01-02T17:00:00.065000 EURUSD 1.1 1.2"),
        ("finam.csv", "<TICKER>;<PER>;<DATE>;<TIME>;<LAST>;<VOL>;<OPER>\nABC;0;20240102;100000;10.5;9;S\n",
            "Time Symbol Price Size Sign", "2024-01-02T10:00:00.000000 ABC 10.5 9 -1"),
        ("b3.txt", "CodigoInstrumento;AcaoAtualizacao;PrecoNegocio;QuantidadeNegociada;HoraFechamento;DataNegocio;"
            + "CodigoParticipanteComprador\nABC;0;14,890;9;100000004;2024-01-02;3\n",
            "Time Price Buyer", "2024-01-02T10:00:00.004000 14.89 3"),
        ("mixed.csv", "Time,Type,Price,Size\n09:30:00,BID,10,1\n09:30:01,TRADE,10.5,2\n09:30:02,ASK,11,3\n",
            "Price Size", "10.5 2"),
        ("mixed-quotes.csv", "Time,Type,Price,Size\n09:30:00,BID,10,1\n09:30:01,TRADE,10.5,2\n09:30:02,ASK,11,3\n",
            "Bid BidSize Ask AskSize", "10 1 _ _|10 1 11 3"),
    ];

    public static TheoryData<string> Names => [.. Files.Select(file => file.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_header_or_a_name_gives_the_layout_away(string name)
    {
        (_, string text, string columns, string expected) = Files.Single(file => file.Name == name);
        var log = new ReadLog();

        Assert.Equal(expected, Imports.Text(text, OptionsFor(name), name, log).Show(columns));
        Assert.Empty(log.BadRows);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_export_under_the_vendors_name_is_not_converted_again(string name)
    {
        Tape tape = Imports.Text(Files.Single(file => file.Name == name).Text, OptionsFor(name), name);
        byte[] exported = ExportTests.Export(".csv", tape);

        Assert.Equal(exported, ExportTests.Export(".csv", Imports.Bytes(exported, OptionsFor(name), name).Single()));
    }

    [Fact]
    public void A_named_layout_needs_no_sign_in_the_file() => Assert.Equal(
        "2024-01-02T14:30:00.000000Z 10.5 2",
        Imports.Text("1704205800,10.5,2", new ImportOptions { Layout = Layout.Kraken }).Show("Time Price Size"));

    [Fact]
    public void A_book_takes_its_times_from_its_events_and_the_pair_is_read_once()
    {
        byte[] pair = Imports.Zip(
            ("ABC_2024-01-02_0_1_message_2.csv", "34200,1,7,10,100000,1\n34201,4,7,6,100000,1\n"),
            ("ABC_2024-01-02_0_1_orderbook_2.csv", "9999999999,0,100000,10,1,1,1,1\n110000,5,100000,4,1,1,1,1\n"));

        Assert.Equal(
            "2024-01-02T09:30:00.000000 10 _|2024-01-02T09:30:01.000000 10 11",
            Imports.Bytes(pair, Imports.Quotes).Single().Show("Time Bid Ask"));
        Assert.Equal("10 6", Imports.Bytes(pair).Single().Show("Price Size"));
    }

    [Fact]
    public void An_unknown_vendors_side_is_not_the_sign() =>
        Assert.Null(Imports.Text("timestamp,side,price\n1704205800,sell,10\n").Find("Sign"));

    [Fact]
    public void The_dialect_does_not_change_the_layout() =>
        Gen.Select(
            Gen.OneOfConst(Files), Gen.OneOfConst(";", "\t", "|"), Gen.OneOfConst("\n", "\r\n", "\n\n"),
            Gen.OneOfConst("", "\uFEFF", "Export\n"))
            .Check(sample =>
            {
                ((string name, string text, string columns, string expected), string delimiter, string newline,
                    string start) = sample;
                string delimited = text.Replace(text.Contains(';') ? ";" : text.Contains('|') ? "|" : ",", delimiter);
                start = char.IsDigit(text[0]) && start.Length > 1 ? "" : start;

                Assert.Equal(
                    expected,
                    Imports.Text(start + delimited.Replace("\n", newline), OptionsFor(name), name).Show(columns));
            });

    [Fact]
    public void A_mutated_file_gives_rows_or_one_of_our_errors()
    {
        byte[] marks = [.. ",;|\t \n\r\"'.-+:/eE09TZ#{["u8, 0, 0xC3, 0xFF];
        Gen.Select(Gen.OneOfConst(Files), Gen.Select(Gen.Double.Unit, Gen.Int[0, 3], Gen.OneOfConst(marks)).Array[1, 6])
            .Check(
            sample =>
            {
                List<byte> bytes = [.. Encoding.UTF8.GetBytes(sample.Item1.Text)];
                foreach ((double where, int removed, byte added) in sample.Item2)
                {
                    int at = (int)(where * (bytes.Count - 1));
                    bytes.RemoveRange(at, Math.Min(removed * removed, bytes.Count - at));
                    bytes.Insert(at, added);
                }

                // An exception from below our own checks would surface with its cause attached.
                Exception? error = Record.Exception(
                    () => Imports.Bytes([.. bytes], OptionsFor(sample.Item1.Name), sample.Item1.Name));
                Assert.True(
                    error is null or FaultException { InnerException: null or InvalidDataException },
                    $"{Encoding.UTF8.GetString([.. bytes])}\n{error}");
            },
            cases: 3000);
    }

    private static ImportOptions OptionsFor(string name) =>
        new() { Quotes = name.Contains("quote", StringComparison.OrdinalIgnoreCase) };
}
