BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $trades = New-SimulatedTrade -Model Intensity -Symbol A, B -Count 300 -Days 2 -Setting @{ Omega = 0.9 }
}

Describe 'Measure-TradeIntensity' {
    It 'gives every symbol of a whole market a row, with a reason where it is too thin and no NaN' {
        $results = Import-Trade (Get-RealFile brokers/nepse-2024-06-04.gz) -AsTape |
            Measure-TradeIntensity -WarningAction SilentlyContinue

        @($results.Symbol | Select-Object -Unique).Count | Should -Be 308
        $results.Count | Should -Be 308
        $thin = $results.Where({ $null -eq $_.Omega })
        $thin.Count | Should -BeGreaterOrEqual 67
        $thin.Status | Sort-Object -Unique | Should -Be 'No durations', 'Under 30 durations'
        $results.Where({ $_.Intensity * $_.MeanDuration -gt 50 }) | Should -BeNullOrEmpty
        -join ($results | ConvertTo-Csv) | Should -Not -Match '"(NaN|-?Infinity|-?∞)"'
    }

    It 'agrees with a filter worked by hand, from bare times' {
        $times = 0, 2, 2, 6 | ForEach-Object { ([datetime] '2024-01-02 10:00').AddSeconds($_) }

        $result = $times | Measure-TradeIntensity -Omega 0.5 -Elapsed 5

        $result.Count, $result.MeanDuration, $result.Alpha, $result.Beta, $result.Hazard | Should -Be 2, 3, 1.5, 5, 0.1
        [Math]::Round($result.MedianWait, 6) | Should -Be ([Math]::Round(7.5 * ([Math]::Pow(2, 4 / 3) - 1), 6))
        $result.ExpectedWait, $result.Status | Should -Be $null, 'Wait has no mean'
    }

    It 'gives the same result for rows of text in any order as for a tape' {
        $tape = New-SimulatedTrade -Model Intensity -Symbol A, B -Count 300 -Days 2 -Setting @{ Omega = 0.9 } -AsTape
        $shuffled = $trades | Sort-Object Price | ConvertTo-Csv | ConvertFrom-Csv

        $shuffled | Measure-TradeIntensity | ConvertTo-Csv | Should -Be ($tape | Measure-TradeIntensity | ConvertTo-Csv)
    }

    It 'runs the clock by <Name>' -ForEach @(
        @{ Name = 'all symbols'; Options = @{}; Hours = 2 }
        @{ Name = 'the session'; Options = @{ SessionStart = '09:00'; SessionEnd = '16:00' }; Hours = 7 }
        @{ Name = 'the calendar'; Options = @{ Continuous = $true }; Hours = 72 }
    ) {
        $rows = 'Time,Symbol', '2024-01-05 12:00,A', '2024-01-05 13:00,B', '2024-01-08 11:00,B', '2024-01-08 12:00,A'

        ($rows | ConvertFrom-Csv | Measure-TradeIntensity @Options)[0].MeanDuration | Should -Be (3600 * $Hours)
    }

    It 'says so when no trade lies in the session' {
        ($trades | Measure-TradeIntensity -SessionStart 20:00 -SessionEnd 21:00 3> $null)[0].Status |
            Should -Be 'No trades in the session'
    }

    It 'predicts each duration from the trades before it' {
        $annotated = $trades | Measure-TradeIntensity -PerTrade -Omega 0.9
        $before = $trades[0..99] | Measure-TradeIntensity -Omega 0.9

        $annotated.Time | Should -Be $trades.Time
        $annotated[0].PSObject.Properties.Name[-5..-1] |
            Should -Be Duration, Intensity, LowerWait, UpperWait, DurationProbability
        $annotated[99].Intensity, $annotated[100].LowerWait, $annotated[100].UpperWait |
            Should -Be $before.Intensity, $before.LowerWait, $before.UpperWait
    }

    It 'keeps the trades of a thin symbol, and warns' {
        $annotated = $trades[0..309] |
            Measure-TradeIntensity -PerTrade -WarningVariable warning -WarningAction SilentlyContinue

        $annotated.Count | Should -Be 310
        "$warning" | Should -BeLike 'Under 30 durations (1 of 2 symbols, first B*'
    }

    It 'takes split fills for one order, and says so, unless given a -Resolution' {
        $fills = $trades[0..99].ForEach({ $_.Time, $_.Time.AddTicks(10), $_.Time.AddTicks(20) })

        $orders = $fills | Measure-TradeIntensity -WarningVariable warning
        $stamps = $fills | Measure-TradeIntensity -Resolution 0

        $orders.Unit, $orders.TradeCount, $orders.OrderGap | Should -Be Orders, 300, 1e-5
        $orders.Omega | Should -Be ($trades[0..99] | Measure-TradeIntensity).Omega
        $stamps.Unit, $stamps.Status | Should -Be Stamps, 'Wait has no mean'
        $warning | Should -BeNullOrEmpty
    }

    It 'finds the same orders for the summary as for -PerTrade' {
        $tape = Import-Trade (Get-RealFile signed/nasdaq-amzn.csv) -AsTape -Column @{ Sign = 'TrueSign' }

        ($tape | Measure-TradeIntensity -PerTrade).GetRows().Where({ $_.Duration -gt 0 }).Count |
            Should -Be ($tape | Measure-TradeIntensity).Count
    }

    It 'measures the pace of quotes too' {
        $quotes = 0..40 | ForEach-Object {
            [pscustomobject] @{ Time = ([datetime] '2024-01-02 10:00').AddSeconds(7 * $_); Bid = 10; Ask = 11 }
        }

        ($quotes | Measure-TradeIntensity -WarningVariable warning).MeanDuration | Should -Be 7
        $warning | Should -BeNullOrEmpty
    }

    It 'refuses <_.Keys>' -ForEach @{ Continuous = $true; SessionStart = '09:00' }, @{ PerTrade = $true; Elapsed = 5 } {
        $options = $_
        { $trades | Measure-TradeIntensity @options } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}
