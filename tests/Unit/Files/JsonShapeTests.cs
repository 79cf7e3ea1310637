using System.Text;
using CsCheck;
using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

public sealed class JsonShapeTests
{
    // Each holds the same two trades. The apostrophes stand for quotes.
    private static readonly string[] Spellings =
    [
        "{'id':1,'result':{'more':false,'trades':[{'price':1.5,'size':10},{'price':2.5,'size':20}]}}",
        "{'errors':[],'links':[{'a':1},{'a':2},{'a':3}],'data':[{'price':1.5,'size':10},{'price':2.5,'size':20}]}",
        "{'data':[{'id':7,'data':[{'price':1.5,'size':10}]},{'id':8,'data':[{'price':2.5,'size':20}]}]}",
        "{'data':[{'price':1.5,'size':10}]}\n{'op':'pong'}\n{'data':[{'price':2.5,'size':20}]}\n",
        "{\n 'data': [{'price':1.5,'size':10}]\n}\n{\n 'data': [{'price':2.5,'size':20}]\n}",
        "[{'price':1.5,'size':10}]\n[{'price':2.5,'size':20}]",
        "[[{'price':1.5,'size':10}],[{'price':2.5,'size':20}]]",
        "{'results':[\n{'price':1.5,'size':10},\n{'price':2.5,'size':20}\n]}",
        "{'price':1.5,'size':10,'fills':[{'price':9}]}\n{'price':2.5,'size':20,'fills':[{'price':9}]}",
        "{'last':false,'size':20,'content':[{'price':1.5,'size':10},{'price':2.5,'size':20}]}",
        "{'lastPrice':9,'ticks':[{'price':1.5,'size':10},{'price':2.5,'size':20}]}",
        "[['price','size'],[1.5,10],[2.5,20]]",
        "{'trades':{'columns':['PRICE','SIZE'],'data':[[1.5,10],[2.5,20]]},'version':{'columns':['n'],'data':[[1]]}}",
        "{'columns':['price','size'],'index':[0,1],'data':[[1.5,10],[2.5,20]]}",
        "{'table':{'data':[[1.5,10],[2.5,20]],'columns':[{'name':'price'},{'name':'size'}]}}",
        "{'status':'ok','price':[1.5,2.5],'size':[10,20],'flags':[['a'],['b']]}",
        "{'chart':{'result':[{'meta':{'lastPrice':9,'ranges':['1d']},'timestamp':[1704187800,1704187860],"
            + "'indicators':{'quote':[{'close':[1.5,2.5],'volume':[10,20]}]}}],'error':null}}",
        "{'price':{'0':1.5,'1':2.5},'size':{'0':10,'1':20}}",
        "{'0':{'price':1.5,'size':10},'1':{'price':2.5,'size':20}}",
    ];

    public static TheoryData<string> Shapes => [.. Spellings];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_shape_gives_the_same_trades(string json)
    {
        var log = new ReadLog();

        Assert.Equal("1.5 10|2.5 20", Imports.Text(Json(json), log: log).Show("Price Size"));
        Assert.Empty(log.BadRows);
    }

    [Theory]
    [InlineData("{'trades':{'ABC':[{'price':1}],'X.Y':[{'price':2}]},'next':null}", "ABC 1|X.Y 2")]
    [InlineData("{'abc_usd':[{'price':1}],'xyz_usd':[{'price':2}]}", "abc_usd 1|xyz_usd 2")]
    [InlineData("{'trades':{'ABC':{'price':1},'XYZ':{'price':2}}}", "ABC 1|XYZ 2")]
    [InlineData("{'ABC':{'price':[1],'size':[5]},'XYZ':{'price':[2],'size':[5]}}", "ABC 1|XYZ 2")]
    [InlineData("[{'symbol':'A','ticks':[{'price':1}]},{'symbol':'B','ticks':[{'price':2}]}]", "A 1|B 2")]
    [InlineData("{'ALL':[{'symbol':'A','price':1}]}", "A 1")]
    public void A_key_or_an_envelope_gives_the_symbol(string json, string expected) =>
        Assert.Equal(expected, Imports.Text(Json(json)).Show("Symbol Price"));

    [Theory]
    [InlineData("{'DATA':[{'price':1}]}")]
    [InlineData("{'2024-01-02':[{'price':1}],'2024-01-03':[{'price':2}]}")]
    public void Other_keys_are_no_symbols(string json) => Assert.Null(Imports.Text(Json(json)).Find("Symbol"));

    [Theory]
    [InlineData("[[1.5,10],[2.5,20]]", "Price Size", "1.5 10|2.5 20")]
    [InlineData("[1.5,10]\n[2.5,20]\n", "Price Size", "1.5 10|2.5 20")]
    [InlineData("{'error':[],'result':{'ABCUSD':[['1.5','10']],'last':'7'}}", "Symbol Price Size", "ABCUSD 1.5 10")]
    public void Lists_without_names_ask_for_a_header_and_take_it(string json, string columns, string expected)
    {
        FaultException error = Assert.Throws<FaultException>(() => Imports.Text(Json(json)));

        Assert.Contains("-Header", error.Message, StringComparison.Ordinal);
        Assert.Equal(expected, Imports.Text(Json(json), new() { Header = ["Price", "Size"] }).Show(columns));
    }

    [Fact]
    public void Trades_and_quotes_are_each_found_in_one_answer()
    {
        string json = Json("{'quotes':[{'bid':1,'ask':3},{'bid':1,'ask':4}],'trades':[{'price':2}]}");

        Assert.Equal("2", Imports.Text(json).Show("Price"));
        Assert.Equal("3|4", Imports.Text(json, Imports.Quotes).Show("Ask"));
    }

    [Fact]
    public void A_second_table_of_trades_is_warned_of()
    {
        var log = new ReadLog();

        Imports.Text(Json("{'buys':[{'price':1},{'price':2}],'sells':[{'price':3}]}"), log: log);

        Assert.Contains(log.Warnings, warning => warning.Contains("not '/sells'", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("{'price':[1,2,3],'size':[1,2]}", "'size' is shorter")]
    [InlineData("{'data':[\n{'price':1},\n{'pri", "truncated.*line 3")]
    public void Damage_is_named(string json, string cause) =>
        Assert.Matches(cause, Assert.Throws<FaultException>(() => Imports.Text(Json(json))).Message);

    [Fact]
    public void Truncated_and_mutated_shapes_give_a_result_or_a_named_error()
    {
        const string Marks = "{}[]\",:\\\n 0-.eA\u00FF";
        Gen<(int At, int Removed, string Inserted)> edit =
            Gen.Select(Gen.Int[0, 999], Gen.OneOfConst(0, 1, 1, 5, 999), Gen.String[Gen.Char[Marks], 0, 2]);
        Gen.Select(Gen.OneOfConst(Spellings), edit.Array[1, 3]).Check(
            sample =>
            {
                string json = sample.Item2.Aggregate(Json(sample.Item1), (text, change) =>
                {
                    int at = change.At % (text.Length + 1);
                    return text.Remove(at, Math.Min(change.Removed, text.Length - at)).Insert(at, change.Inserted);
                });
                using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
                var import = new TapeImport(new ImportOptions(), patience.Token);
                long before = GC.GetAllocatedBytesForCurrentThread();

                Exception? error = Record.Exception(
                    () => import.Read(Imports.InMemory("ticks.json", Encoding.Latin1.GetBytes(json)), new ReadLog()));

                Assert.True(
                    error is null or FaultException { InnerException: null or InvalidDataException },
                    $"{json}\n{error}");
                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 32 << 20);
            },
            cases: 1500);
    }

    private static string Json(string spelling) => spelling.Replace('\'', '"');
}
