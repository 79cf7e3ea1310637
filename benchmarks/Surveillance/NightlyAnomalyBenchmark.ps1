# One night's run over 1,000 symbols with a full history, against reading the day's file.
. "$PSScriptRoot/../Setup.ps1"
$WarningPreference = 'SilentlyContinue'
$symbols = 1..1000 | ForEach-Object { "S$_" }

Use-Scratch {
    # A history is as large after thin days as after busy ones.
    $setting = @{ TickSize = 0.01 }
    New-SimulatedTrade -Symbol $symbols -Count (31 * 60) -Days 31 -Setting $setting -AsTape |
        Find-MarketAnomaly -StatePath full.json | Out-Null
    '| Trades a symbol | Reading, s | Reading and the run, s | Ratio |'
    '|---|---|---|---|'
    foreach ($count in 1000, 5000) {
        New-SimulatedTrade -Symbol $symbols -Count $count -Start 2024-02-14T09:30 -Setting $setting -AsTape |
            Export-Trade day.csv
        $reading = Measure-Best { Import-Trade day.csv -AsTape }
        $night = Measure-Best {
            Copy-Item full.json state.json
            Import-Trade day.csv -AsTape | Find-MarketAnomaly -StatePath state.json
        }
        '| {0:N0} | {1:F2} | {2:F2} | {3:F1} |' -f $count, $reading, $night, ($night / $reading)
    }
    'The state has {0:F1} MB.' -f ((Get-Item state.json).Length / 1e6)
}
