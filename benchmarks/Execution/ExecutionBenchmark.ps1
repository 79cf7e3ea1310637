# 10,000 orders of five fills against five million trades, with and without quotes, against reading those trades.
param([int] $Runs = 3)

. "$PSScriptRoot/../Setup.ps1"
Use-Scratch {
    New-TradeFile simulated.csv 5000000 -Days 5
    Add-Type @'
using System.IO;

public static class Blotter
{
    // The trades keep four columns. Every hundredth trade is a fill, and every five of those are an order.
    public static void Write(string simulated, string trades, string fills)
    {
        using var market = new StreamWriter(trades);
        using var writer = new StreamWriter(fills);
        int line = 0;
        foreach (string whole in File.ReadLines(simulated))
        {
            string row = string.Join(",", whole.Split(',', 5), 0, 4);
            market.WriteLine(row);
            int order = (line - 1) / 500;
            if (line == 0) writer.WriteLine(row + ",Order,Side");
            if (line++ % 100 == 50) writer.WriteLine($"{row},{order},{(order % 2 == 0 ? "Buy" : "Sell")}");
        }
    }
}
'@
    [Blotter]::Write("$PWD/simulated.csv", "$PWD/trades.csv", "$PWD/fills.csv")
    $reading = Measure-Best { Import-Trade trades.csv -AsTape } $Runs
    $market = Import-Trade trades.csv -AsTape
    $fills = Import-Trade fills.csv -AsTape
    $orders = @($fills | Measure-Execution $market).Where({ $null -ne $_.ShortfallBps }).Count
    $seconds = Measure-Best { $fills | Measure-Execution $market } $Runs
    'Reading: {0:F2} s. {1} orders: {2:F2} s, a ratio of {3:F2}.' -f $reading, $orders, $seconds, ($seconds / $reading)

    $quotes = Import-Quote trades.csv -AsTape -Column @{ Bid = 'Price'; Ask = 'Price' }
    $seconds = Measure-Best { $fills | Measure-Execution $market -Quote $quotes -WarningAction Ignore } $Runs
    'With five million quotes: {0:F2} s, a ratio of {1:F2}.' -f $seconds, ($seconds / $reading)
}
