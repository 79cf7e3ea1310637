# The cost of each trade must not grow with their number.
. "$PSScriptRoot/../Setup.ps1"

$tapes = 20000, 500000, 5000000 | ForEach-Object {
    New-SimulatedTrade -Model Intensity -Setting @{ Omega = 0.9; RateRange = 4 } -Count $_ -Days 20 -AsTape
}

'| Method | 500,000 trades, s | 5,000,000 trades, s | Ratio for each trade |'
'|---|---|---|---|'
foreach ($method in 'Hawkes', 'Acd') {
    $null, $few, $many = foreach ($tape in $tapes) { Measure-Best { $tape | Measure-TradeClustering $method } -Runs 1 }
    '| {0} | {1:F2} | {2:F2} | {3:F2} |' -f $method, $few, $many, ($many / $few / 10)
}
