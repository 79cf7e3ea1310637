# The patches of one share's brokers, and whether a hidden order that is planted among them is found in one piece.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }
Add-Type -Path "$PSScriptRoot/Plantings.cs"

$file = "$Data/brokers/nepse-hrl.csv"
$tape = Import-Trade $file -AsTape
$methods = 'Order', 'Likelihood', 'Composite'
$brokers = $tape | Split-InventoryPatch -All | Group-Object Trader |
    Sort-Object { ($_.Group | Measure-Object TradeCount -Sum).Sum }, Name
$midSized = $brokers | Select-Object -Skip ($brokers.Count / 4) -First ($brokers.Count / 2)

$plantings = [Plantings]::new($file)
$found = Use-Scratch {
    foreach ($seed in 1..100) {
        $broker = $midSized[$seed % $midSized.Count].Name
        $start = $plantings.Write("$PWD/planted.csv", $broker, $seed)
        $planted = Import-Trade planted.csv -AsTape
        $methods | Where-Object {
            $planted | Split-InventoryPatch $_ -Trader $broker | Where-Object Direction -EQ 1 |
                Where-Object { [Plantings]::Overlap($_.FirstIndex, $_.LastIndex, $start) -ge 0.7 }
        }
    }
}

Write-Table @(foreach ($method in $methods) {
        $patches = $tape | Split-InventoryPatch $method
        [pscustomobject] @{
            Method                   = $method
            Patches                  = $patches.Count
            'Under a second'         = $patches.Where({ ($_.End - $_.Start).TotalSeconds -lt 1 }).Count
            'Plantings found of 100' = @($found -eq $method).Count
        }
    })
