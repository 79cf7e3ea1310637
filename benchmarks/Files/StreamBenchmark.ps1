# One day of 200 interleaved symbols, streamed under a heap limit. At the full size it needs 15 GB of disk.
param([int] $Trades = 20000000, [int] $HeapMegabytes = 512)

. "$PSScriptRoot/../Setup.ps1"

Add-Type @'
using System;
using System.IO;

public static class InterleavedMarket
{
    /// <summary>Four quotes for each trade, which is at the bid or the ask of the last of them.</summary>
    public static void Write(string tradePath, string quotePath, int count)
    {
        using var trades = new StreamWriter(tradePath, false, null, 1 << 20);
        using var quotes = new StreamWriter(quotePath, false, null, 1 << 20);
        trades.WriteLine("Time,Symbol,Price,Size");
        quotes.WriteLine("Time,Symbol,Bid,Ask,BidSize,AskSize");
        var random = new Random(1);
        int[] cents = new int[200];
        Array.Fill(cents, 5000);
        var time = new DateTime(2024, 1, 2, 9, 30, 0);
        var step = TimeSpan.FromHours(6.5) / (5.0 * count);
        char[] line = new char[100];
        for (int trade = 0; trade < count; trade++)
        {
            int symbol = random.Next(cents.Length);
            int length;
            for (int quote = 0; quote < 4; quote++)
            {
                time += step;
                int bid = cents[symbol] += random.Next(40) switch { 0 => 1, 1 => -1, _ => 0 };
                int ask = bid + 2;
                line.AsSpan().TryWrite(
                    $"{time:O},S{symbol},{bid / 100}.{bid % 100:D2},{ask / 100}.{ask % 100:D2},"
                    + $"{random.Next(1, 20)}00,{random.Next(1, 20)}00\n", out length);
                quotes.Write(line, 0, length);
            }

            time += step;
            int price = cents[symbol] + (2 * random.Next(2));
            line.AsSpan().TryWrite(
                $"{time:O},S{symbol},{price / 100}.{price % 100:D2},{random.Next(1, 500)}\n", out length);
            trades.Write(line, 0, length);
        }
    }
}
'@

$work = [ordered]@{
    'Streamed, signed and written' = { Import-Trade trades.csv -Stream | Invoke-RollSign | Export-Trade signed.csv }
    'Measure-Liquidity against four quotes a trade' = {
        Import-Trade trades.csv -Stream | Measure-Liquidity -QuotePath quotes.csv | Export-Csv costs.csv
    }
}

Use-Scratch {
    $env:DOTNET_GCHeapHardLimit = '{0:X}' -f ($HeapMegabytes * 1000000)
    try {
        $small, $large = foreach ($count in ($Trades / 10), $Trades) {
            [InterleavedMarket]::Write("$PWD/trades.csv", "$PWD/quotes.csv", $count)
            , @($work.Values | ForEach-Object { Measure-Process $_ -Runs 1 })
            $measured = (Import-Csv costs.csv | Measure-Object Count -Sum).Sum
            if ($measured -ne $count) { throw "$measured of $count trades were measured." }
        }
    }
    finally {
        $env:DOTNET_GCHeapHardLimit = $null
    }

    '| Work, under a heap limit of {0} MB | {1:N0} trades | {2:N0} trades | Ratio | Peak of the process |' -f
    $HeapMegabytes, ($Trades / 10), $Trades
    '|---|---|---|---|---|'
    foreach ($index in 0, 1) {
        '| {0} | {1:F1} s | {2:F1} s | {3:F1} | {4:F0} MB |' -f @($work.Keys)[$index], $small[$index].Seconds,
        $large[$index].Seconds, ($large[$index].Seconds / $small[$index].Seconds), $large[$index].Megabytes
    }
}
