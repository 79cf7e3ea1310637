# The three commands on a million trades, and the gain from spreading them over symbols and so over cores.
. "$PSScriptRoot/../Setup.ps1"

$one = New-SimulatedTrade -Model Impact -Count 1000000 -Days 20 -AsTape
$eight = New-SimulatedTrade -Model Impact -Count 125000 -Days 20 -Symbol A, B, C, D, E, F, G, H -AsTape

"| Command | One symbol, s | Eight symbols on $([Environment]::ProcessorCount) cores, s |"
'|---|---|---|'
foreach ($command in 'Find-PriceJump', 'Measure-PriceImpact', 'Measure-PriceImpact Kalman', 'Measure-IntradayPattern') {
    $pipeline = [scriptblock]::Create("`$args[0] | $command")
    $seconds = foreach ($tape in $one, $eight) { Measure-Best { & $pipeline $tape } -Runs 2 }
    '| {0} | {1:F2} | {2:F2} |' -f $command, $seconds[0], $seconds[1]
}
