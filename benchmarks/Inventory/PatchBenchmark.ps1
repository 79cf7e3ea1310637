# Segmenting 100 members against reading their file, and how the cost grows with ten times the trades.
. "$PSScriptRoot/../Setup.ps1"

# New-SimulatedTrade gives patches to one member. Here all have them: every so many trades one of the members changes
# how much it buys or sells, and at 0 none ever does.
Add-Type @'
using System;
using System.IO;
using System.Linq;

public static class MemberFile
{
    public static void Write(string path, int trades, int changeEvery)
    {
        var random = new Random(1);
        int[][] seats = [[.. Enumerable.Range(0, 100)], [.. Enumerable.Range(0, 100)]];
        using var file = new StreamWriter(path);
        file.WriteLine("Time,Price,Size,Buyer,Seller");
        for (int trade = 0; trade < trades; trade++)
        {
            if (changeEvery > 0 && trade % changeEvery == 0)
            {
                seats[random.Next(2)][random.Next(100)] = random.Next(100);
            }

            DateTime time = new DateTime(2024, 1, 2).AddMilliseconds(200.0 * trade);
            int price = random.Next(10), size = random.Next(1, 1000);
            file.WriteLine($"{time:O},100.0{price},{size},{seats[0][random.Next(100)]},{seats[1][random.Next(100)]}");
        }
    }
}
'@

# Measure-Best, with the mean processor time of a run, which other load on the machine disturbs less.
function Measure-Cost([scriptblock] $Script, [int] $Runs) {
    $before = (Get-Process -Id $PID).CPU
    @{ Clock = Measure-Best $Script -Runs $Runs; Cpu = ((Get-Process -Id $PID).CPU - $before) / $Runs }
}

'| Members | Method | Split 5M, s | Cores busy | Split / read | In processor time | 5M / 500k | In processor time |'
'|---|---|---|---|---|---|---|---|'
Use-Scratch {
    foreach ($market in @{ Name = 'With patches'; ChangeEvery = 50 }, @{ Name = 'Steady'; ChangeEvery = 0 }) {
        [MemberFile]::Write("$PWD/small.csv", 500000, $market.ChangeEvery)
        [MemberFile]::Write("$PWD/large.csv", 5000000, $market.ChangeEvery)
        $small, $large = Import-Trade small.csv, large.csv -AsTape
        $read = Measure-Cost { Import-Trade large.csv -AsTape } -Runs 2
        foreach ($method in 'Order', 'Likelihood', 'Composite') {
            # The large tape goes first, so that compiling does not flatter the growth.
            $split = Measure-Cost { $large | Split-InventoryPatch $method } -Runs 2
            $tenth = Measure-Cost { $small | Split-InventoryPatch $method } -Runs 5
            $ratios = foreach ($base in $read, $tenth) { ($split.Clock / $base.Clock), ($split.Cpu / $base.Cpu) }
            '| {0} | {1} | {2:F2} | {3:F1} | {4:F1} | {5:F1} | {6:F1} | {7:F1} |' -f
                ($market.Name, $method, $split.Clock, ($split.Cpu / $split.Clock) + $ratios)
        }
    }
}
