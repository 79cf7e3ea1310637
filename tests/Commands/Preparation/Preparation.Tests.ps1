BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $sample = "$Root/samples/trades.csv"
}

Describe 'Select-Trade' {
    It 'accounts for every trade, over all tapes' {
        $kept = Import-Trade $sample, $sample -AsTape |
            Select-Trade -SessionStart 10:00 -InformationVariable record 6> $null

        $report = $record.MessageData
        $report.Count, $report.OpeningAuction | Should -Be 6000, 8
        $kept[0].Count + $kept[1].Count | Should -Be $report.Kept
    }

    It 'does not take numbered conditions for TAQ''s' {
        'Price,Cond', '1,0', '1,12' | ConvertFrom-Csv | Select-Trade 6> $null | Should -HaveCount 2
    }

    It 'warns when the reversals are the spread''s bounce, and keeps them on request' {
        $bouncing = 1..50 | ForEach-Object { 1.0; 1.05 }

        $null = $bouncing | Select-Trade -WarningVariable warning 3> $null 6> $null

        "$warning" | Should -BeLike '*-MaximumReversal*'
        $bouncing | Select-Trade -Keep Reversal 6> $null | Should -HaveCount 100
        $bouncing | Select-Trade -MaximumReversal 0.1 6> $null | Should -HaveCount 100
    }
}

Describe 'Merge-Trade' {
    It 'gives no weight to a trade without a size' {
        $merged = 'Time,Price,Size', '09:30:00,10,3', '09:30:00,20,1', '09:30:00,90,' | ConvertFrom-Csv | Merge-Trade

        $merged.Price | Should -Be 12.5
        $merged.Size | Should -BeNullOrEmpty
    }

    It 'loses no volume and no trade' {
        $before = Import-Trade $sample | Measure-Trade
        $merged = Import-Trade $sample -AsTape | Merge-Trade 5m

        ($merged | Measure-Trade).Volume | Should -Be $before.Volume
        ($merged.GetRows().TradeCount | Measure-Object -Sum).Sum | Should -Be 3000
    }
}

Describe 'Measure-Trade' {
    It 'gives one trade a result with its reasons' {
        $summary = 10 | Measure-Trade

        $summary.Count, $summary.MeanPrice, $summary.VolatilityBps | Should -Be 1, 10, $null
        $summary.Status | Should -Be 'No times, no sizes, no signs, too few price changes'
    }
}
