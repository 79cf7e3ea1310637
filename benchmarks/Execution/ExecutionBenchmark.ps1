# 10,000 orders of five fills against five million trades, in three shapes of market, against reading those trades.
param([int] $Runs = 3)

. "$PSScriptRoot/../Setup.ps1"
Add-Type @'
using System.IO;

public static class Blotter
{
    // The trades keep four columns, and are dealt out to the symbols in turn. Every hundredth trade of a symbol is a
    // fill, and every five of those are an order.
    public static void Write(string simulated, int symbols, string trades, string fills)
    {
        using var reader = new StreamReader(simulated);
        using var market = new StreamWriter(trades);
        using var writer = new StreamWriter(fills);
        reader.ReadLine();
        market.WriteLine("Time,Symbol,Price,Size");
        writer.WriteLine("Time,Symbol,Price,Size,Order,Side");
        for (int line = 0; reader.ReadLine()?.Split(',', 5) is { } cells; line++)
        {
            string row = $"{cells[0]},S{line % symbols},{cells[2]},{cells[3]}";
            market.WriteLine(row);
            int trade = line / symbols;
            if (trade % 100 == 50) writer.WriteLine($"{row},{trade / 500},{(trade / 500 % 2 == 0 ? "Buy" : "Sell")}");
        }
    }
}
'@

'| Symbols | Days | Orders | Reading | No quotes | With `-SignMethod Auto` | Five million quotes |'
'|---|---|---|---|---|---|---|'
foreach ($shape in @{ Symbols = 1; Days = 5 }, @{ Symbols = 1; Days = 250 }, @{ Symbols = 500; Days = 1 }) {
    Use-Scratch {
        New-TradeFile simulated.csv 5000000 -Days $shape.Days
        [Blotter]::Write("$PWD/simulated.csv", $shape.Symbols, "$PWD/trades.csv", "$PWD/fills.csv")
        $reading = Measure-Best { Import-Trade trades.csv -AsTape } $Runs
        $market = Import-Trade trades.csv -AsTape
        $fills = Import-Trade fills.csv -AsTape
        $quotes = Import-Quote trades.csv -AsTape -Column @{ Bid = 'Price'; Ask = 'Price' }
        $orders = @($fills | Measure-Execution $market).Where({ $null -ne $_.ShortfallBps }).Count
        $ratios = foreach ($options in @{}, @{ SignMethod = 'Auto' }, @{ Quote = $quotes; WarningAction = 'Ignore' }) {
            (Measure-Best { $fills | Measure-Execution $market @options } $Runs) / $reading
        }
        '| {0} | {1} | {2:N0} | {3:F2} s | {4:F2} | {5:F2} | {6:F2} |' -f
        (@($shape.Symbols, $shape.Days, $orders, $reading) + $ratios)
    }
}
