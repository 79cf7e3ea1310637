using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

/// <summary>JSON as the APIs of exchanges and brokers send it. The apostrophes stand for quotes.</summary>
public sealed class StreamRecordingTests
{
    private const string Alpaca = "[{'T':'success','msg':'connected'}]\n"
        + "[{'T':'q','S':'ABC','bp':9,'bs':1,'ap':11,'as':2,'t':'2024-01-02T14:30:00.25Z'}]\n"
        + "[{'T':'t','S':'ABC','i':1,'p':10,'s':5,'c':['@'],'t':'2024-01-02T14:30:00.25Z'}]\n";

    private const string Polygon = "[{'ev':'Q','sym':'ABC','bp':9,'bs':1,'ap':11,'as':2,'t':1704205800250},"
        + "{'ev':'T','sym':'ABC','p':10,'s':5,'q':77,'t':1704205800250}]";

    private const string Binance =
        "{'data':{'e':'aggTrade','E':1704205800999,'s':'ABC','a':7,'p':'10','q':'5','T':1704205800250,'m':true}}\n"
        + "{'data':{'e':'bookTicker','E':1704205800999,'s':'ABC','b':'9','B':'1','a':'11','A':'2','T':1704205800250}}";

    private const string Both = "{'bars':[{'o':1,'c':2},{'o':1,'c':2},{'o':1,'c':2},{'o':1,'c':2},{'o':1,'c':2}],"
        + "'trades':{'ABC':[{'t':1704205800250,'p':10,'s':5}]},"
        + "'quotes':{'ABC':[{'t':1704205800250,'bp':9,'bs':1,'ap':11,'as':2}]}}";

    private const string Databento = "{'hd':{'ts_event':'1704205800250000000','rtype':1,'publisher_id':1},'action':'T',"
        + "'price':'10000000000','size':5,'symbol':'ABC','levels':[{'bid_px':'9000000000','ask_px':'11000000000',"
        + "'bid_sz':1,'ask_sz':2},{'bid_px':'8000000000','ask_px':'12000000000','bid_sz':3,'ask_sz':4}]}";

    [Theory]
    [InlineData(Alpaca)]
    [InlineData(Polygon)]
    [InlineData(Binance)]
    [InlineData(Both)]
    [InlineData(Databento)]
    [InlineData("{'op':'subscribe','success':true}\n{'topic':'publicTrade.ABC','type':'snapshot','ts':1704205800999,"
        + "'data':[{'T':1704205800250,'s':'ABC','S':'Buy','v':'5','p':'10'}]}\n{'op':'pong'}\n")]
    [InlineData("{'result':null,'id':1}\n{'e':'trade','s':'ABC','t':7,'p':'10','q':'5','T':1704205800250}\n")]
    public void Trades_are_found(string json)
    {
        var log = new ReadLog();

        Assert.Equal(
            "2024-01-02T14:30:00.250000Z ABC 10 5", Imports.Text(Json(json), log: log).Show("Time Symbol Price Size"));
        Assert.Empty(log.BadRows);
    }

    [Theory]
    [InlineData(Alpaca)]
    [InlineData(Polygon)]
    [InlineData(Binance)]
    [InlineData(Both)]
    [InlineData(Databento)]
    [InlineData("{'status':'OK','results':[{'P':11,'S':2,'p':9,'s':1,'t':1704205800250}]}")]
    public void Quotes_are_found(string json) =>
        Assert.Equal("9 1 11 2", Imports.Text(Json(json), Imports.Quotes).Show("Bid BidSize Ask AskSize"));

    [Theory]
    [InlineData("[{'price':1,'size':NaN,'note':'a \\' NaN'},{'price':2,'size':5,'note':-Infinity}]")]
    [InlineData("{'price':1,'size': NaN,'note':'a \\' NaN'}\n{'price':2,'size':5,'note':-Infinity,'x':Infinity}\n")]
    public void Pythons_bare_numbers_are_read_and_strings_stay(string json) =>
        Assert.Equal("1 _ a \" NaN|2 5 -Infinity", Imports.Text(Json(json)).Show("Price Size note"));

    [Fact]
    public void A_first_trade_that_lacks_its_price_is_no_greeting()
    {
        var log = new ReadLog();

        Imports.Text(Json("{'size':1}\n{'price':2,'size':5}\n"), log: log);

        Assert.Single(log.BadRows);
    }

    private static string Json(string spelling) => spelling.Replace('\'', '"');
}
