BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $trades = New-SimulatedTrade -Count 900 -Days 3 -Setting @{ TickSize = 0.01; Persistence = 0.5; SplitFills = 0.3 }
}

Describe 'Measure-RollSpread -Method Auto' {
    It 'is the default, and gives each day the mean of its signed trades' {
        $days = $trades | Invoke-RollSign | Group-Object { $_.Time.Date }

        $spreads = $trades | Measure-RollSpread

        $spreads.Method | Should -Be Auto, Auto, Auto
        foreach ($day in 0..2) {
            $mean = ($days[$day].Group | Measure-Object HalfSpread -Average).Average
            [Math]::Abs($spreads[$day].HalfSpread / $mean - 1) | Should -BeLessThan 1e-9
        }
    }

    It 'gives the same figures from a file a day as from one tape' {
        $trades | Group-Object { $_.Time.ToString('yyyy-MM-dd') } |
            ForEach-Object { $_.Group | Export-Trade "$TestDrive/$($_.Name).csv" }

        (Import-Trade "$TestDrive/*.csv" -AsTape | Measure-RollSpread).HalfSpread |
            Should -Be ($trades | Measure-RollSpread).HalfSpread
    }
}
