# The cost of each trade must not grow with their number. The tapes have signs, and their rate wanders.
. "$PSScriptRoot/../Setup.ps1"

function New-Tape([int] $Count) { New-SimulatedTrade -Model Impact -Count $Count -Days 20 -AsTape }

$small, $large = 500000, 5000000 | ForEach-Object { New-Tape $_ }
$warm = New-Tape 20000

'| Command | 500,000 trades, s | 5,000,000 trades, s | Ratio for each trade |'
'|---|---|---|---|'
foreach ($command in 'Measure-TradeClustering Hawkes', 'Measure-TradeClustering Acd', 'Measure-FlowImpact',
    'Measure-InformedTrading Pin', 'Measure-InformedTrading Vpin') {
    $pipeline = [scriptblock]::Create("`$args[0] | $command")
    $null, $few, $many = foreach ($tape in $warm, $small, $large) { Measure-Best { & $pipeline $tape } -Runs 1 }
    '| {0} | {1:F2} | {2:F2} | {3:F2} |' -f $command, $few, $many, ($many / $few / 10)
}
