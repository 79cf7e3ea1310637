BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $trades = New-SimulatedTrade -Model Impact -Count 1000 -Days 2 -Setting @{ JumpRate = 0.01 }
    $tape = New-SimulatedTrade -Model Impact -Count 1000 -Days 2 -Setting @{ JumpRate = 0.01 } -AsTape
    $jumps = $tape | Find-PriceJump
}

Describe 'Find-PriceJump' {
    It 'gives the same jumps for rows, text, a tape and a tape for each day' {
        $days = 0, 500 | ForEach-Object {
            $trades[$_..($_ + 499)] | Export-Trade "$TestDrive/day$_.csv"
            Import-Trade "$TestDrive/day$_.csv" -AsTape
        }

        $jumps.Count | Should -BeGreaterThan 10
        foreach ($source in $trades, ($trades | ConvertTo-Csv | ConvertFrom-Csv), $days) {
            ($source | Find-PriceJump).SizeBps | Should -Be $jumps.SizeBps
        }
    }

    It 'counts Index in time order within a symbol, whatever else is in the input' {
        $both = New-SimulatedTrade -Model Jump -Symbol A, B -Count 400
        $alone = $both[400..799] | Find-PriceJump

        $mixed = $both | Sort-Object Time -Descending | Find-PriceJump | Where-Object Symbol -EQ B

        $mixed.SizeBps | Should -Be $alone.SizeBps
        $mixed.Time | Should -Be $both[400..799][$mixed.Index].Time
    }

    It 'takes signs from quotes, and works on prices alone' {
        $quoted = $trades | Select-Object Time, Price, Size,
        @{ Name = 'Bid'; Expression = { $_.Price - 0.02 - 0.01 * $_.Sign } },
        @{ Name = 'Ask'; Expression = { $_.Price + 0.02 - 0.01 * $_.Sign } }

        ($quoted | Find-PriceJump).SizeBps | Should -Be $jumps.SizeBps
        ($trades | Select-Object Price | Find-PriceJump -WarningVariable warnings).Count | Should -BeGreaterThan 10
        $warnings | Should -BeNullOrEmpty
    }

    It 'annotates every trade with a band that the jumps alone lie outside' {
        $rows = $trades | Find-PriceJump -PerTrade

        $rows.TrueFundamentalValue | Should -Be $trades.TrueFundamentalValue
        $rows.Where({ $_.JumpKind }).JumpKind | Should -Be $jumps.Kind
        $rows.Where({ $_.UpperBand -and ($_.Price -gt $_.UpperBand -or $_.Price -lt $_.LowerBand) }).Time |
            Should -Be $jumps.Time
        $rows[500].ExpectedPrice | Should -BeNullOrEmpty
        $rows[-1].BuyTransitorySign | Should -BeGreaterThan 2
        $tape | Find-PriceJump -PerTrade | Should -BeOfType MarketMicro.Tape
    }

    It 'gives each jump a QValue, in the list and on its trade' {
        ($trades | Find-PriceJump -PerTrade).Where({ $_.JumpKind }).QValue | Should -Be $jumps.QValue
        $jumps.Where({ $_.QValue -lt 0.05 }).Count | Should -BeGreaterThan 10
    }

    It 'calls a spike <Kinds> with <Name>' -ForEach @(
        @{ Name = 'no options'; Options = @{}; Kinds = @('Transitory') }
        @{ Name = '-Method Trade'; Options = @{ Method = 'Trade' }; Kinds = 'Permanent', 'Permanent' }
        @{ Name = '-Tail Normal'; Options = @{ Tail = 'Normal' }; Kinds = 'Permanent', 'Permanent' }
        @{ Name = 'both'; Options = @{ Tail = 'Normal'; Method = 'Order' }; Kinds = @('Transitory') }
    ) {
        $rows = New-SimulatedTrade -Model Jump -Count 500 -Setting @{ JumpRate = 0 } | Select-Object Time, Price
        $rows[400..402].ForEach({ $_.Price *= 1.1 })

        ($rows | Find-PriceJump @Options | Where-Object QValue -LT 0.001).Kind | Should -Be $Kinds
    }

    It 'warns of <Warning>' -ForEach @(
        @{ Warning = 'too few trades'; Count = 5; Change = @{} }
        @{ Warning = 'the warm-up'; Count = 100; Change = @{} }
        @{ Warning = 'constant prices'; Count = 300; Change = @{ Price = 5 } }
        @{ Warning = 'one-sided flow'; Count = 300; Change = @{ Sign = 1 } }
        @{ Warning = 'equal sizes'; Count = 300; Change = @{ Size = 1 } }
    ) {
        $rows = foreach ($trade in $trades[0..($Count - 1)]) {
            $row = @{}
            'Time', 'Price', 'Size', 'Sign' | ForEach-Object { $row[$_] = $Change[$_] ?? $trade.$_ }
            $row
        }

        $rows | Find-PriceJump -PerTrade -WarningVariable warnings -WarningAction SilentlyContinue |
            Should -HaveCount $Count
        "$warnings" | Should -Match $Warning
    }
}

Describe 'Measure-PriceImpact' {
    It 'is known in a stored result that has only the first 44 properties' {
        $impact = $tape | Measure-PriceImpact
        $stored = $impact | Select-Object ($impact.psobject.Properties.Name | Select-Object -First 44) | ConvertTo-Csv

        $stored | ConvertFrom-Csv | Export-MarketReport "$TestDrive/stored.html"

        "$TestDrive/stored.html" | Should -FileContentMatch '<h2>Price impact</h2>'
    }

    It 'signs unsigned trades itself, with a warning' {
        $impact = $trades | Select-Object Time, Price, Size |
            Measure-PriceImpact -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -Match 'biases the impact'
        $impact.BuyTransitorySign | Should -BeGreaterThan 0
    }

    It 'adds the size coefficient for each unit of log size' {
        $small, $large = 1, [Math]::E | ForEach-Object { $tape | Measure-PriceImpact -Method Kalman -SizeMultiple $_ }

        [Math]::Abs($large.BuyPermanentBps - $small.BuyPermanentBps - $small.BuyPermanentSize) | Should -BeLessThan 1e-9
    }

    It 'fits orders, unless the paper''s method or tail is named' {
        $fills = $trades | ForEach-Object { $_, $_ }

        $impact = $fills | Measure-PriceImpact

        $impact.Count | Should -Be 2000
        $impact.BuyPermanentSign | Should -Be ($trades | Measure-PriceImpact).BuyPermanentSign
        $fills | Measure-PriceImpact -Tail Normal | Should -Be ($fills | Measure-PriceImpact Particle -Tail Normal)
    }

    It 'refuses a setting that Kalman would ignore' {
        { $tape | Measure-PriceImpact Kalman -Tail Hill } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'Measure-IntradayPattern' {
    It 'gives each symbol its bins, or pools them' {
        $three = New-SimulatedTrade -Symbol A, B, C -Days 2 -AsTape

        $three | Measure-IntradayPattern 30m | Should -HaveCount 39
        ($three | Measure-IntradayPattern 30m -Pooled).Status | Should -Be (@('OK') * 13)
    }

    It 'bins UTC times on the clock of the exchange' {
        $utc = New-SimulatedTrade -Start ([datetime]::new(2024, 1, 2, 14, 30, 0, [DateTimeKind]::Utc)) -AsTape

        ($utc | Measure-IntradayPattern -TimeZone America/New_York)[0].TimeOfDay | Should -Be ([timespan] '09:30')
    }

    It 'needs times and a sensible interval' {
        { $trades | Select-Object Price | Measure-IntradayPattern } | Should -Throw -ErrorId 'MissingColumn,*'
        { $tape | Measure-IntradayPattern -Interval 5 } | Should -Throw '*write 5m*'
    }
}

Describe 'New-SimulatedTrade -Model Jump' {
    It 'refuses to let the price drift out of the range of numbers' {
        { New-SimulatedTrade -Model Jump -Setting @{ JumpRate = 1; JumpMeanBps = 1e4 } } |
            Should -Throw -ErrorId 'LimitExceeded,*'
    }
}
