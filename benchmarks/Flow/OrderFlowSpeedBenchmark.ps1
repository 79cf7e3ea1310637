# The cost of each trade must not grow with their number.
. "$PSScriptRoot/../Setup.ps1"

function Measure-Growth([hashtable] $Simulation, [string[]] $Commands) {
    $tapes = 20000, 500000, 5000000 | ForEach-Object { New-SimulatedTrade @Simulation -Count $_ -Days 20 -AsTape }
    foreach ($command in $Commands) {
        $pipeline = [scriptblock]::Create("`$args[0] | $command")
        $null, $few, $many = foreach ($tape in $tapes) { Measure-Best { & $pipeline $tape } -Runs 1 }
        '| {0} | {1:F2} | {2:F2} | {3:F2} |' -f $command, $few, $many, ($many / $few / 10)
    }
}

'| Command | 500,000 trades, s | 5,000,000 trades, s | Ratio for each trade |'
'|---|---|---|---|'
$bunched = @{ Model = 'Intensity'; Setting = @{ Omega = 0.9; RateRange = 4 } }
Measure-Growth $bunched 'Measure-TradeClustering Hawkes', 'Measure-TradeClustering Acd'
Measure-Growth @{ Model = 'Impact' } 'Measure-FlowImpact', 'Measure-InformedTrading', 'Measure-InformedTrading Vpin'
