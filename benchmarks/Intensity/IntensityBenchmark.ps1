# The time to fit and to watch a million durations, against the time to read their trades as a tape.
. "$PSScriptRoot/../Setup.ps1"

Use-Scratch {
    '| Rate | Step | Seconds | Against reading |', '|---|---|---|---|'
    # A constant rate is the slowest to fit, since the filter's memory never stops growing.
    foreach ($omega in 0.9, 1) {
        $setting = @{ Omega = $omega; RateRange = 10 }
        New-SimulatedTrade -Model Intensity -Count 1000100 -Days 20 -Setting $setting -AsTape | Export-Trade all.csv
        Get-Content all.csv -ReadCount 10000 | ForEach-Object { $_ -replace '(,[^,]*){2}$' } | Set-Content trades.csv
        $tape = Import-Trade trades.csv -AsTape

        $steps = [ordered]@{
            'Import-Trade -AsTape'   = { Import-Trade trades.csv -AsTape }
            'Measure-TradeIntensity' = { $tape | Measure-TradeIntensity }
            'With -PerTrade'         = { $tape | Measure-TradeIntensity -PerTrade }
            'Watch-TradeIntensity'   = { $tape | Watch-TradeIntensity }
            'With -Method Model'     = { $tape | Watch-TradeIntensity -Method Model }
        }
        $reading = $null
        foreach ($step in $steps.Keys) {
            $seconds = Measure-Best $steps[$step] -Runs 5
            $reading ??= $seconds
            '| Omega {0} | {1} | {2:F3} | {3:F2} |' -f $omega, $step, $seconds, ($seconds / $reading)
        }
    }
}
