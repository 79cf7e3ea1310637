BeforeDiscovery { $methods = 'Auto', 'RegimeSwitching', 'Approximation', 'Gibbs', 'Tick' }

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $WarningPreference = 'SilentlyContinue'
}

Describe 'Import-Csv | Invoke-RollSign | Export-Csv' {
    It 'keeps every row, column and microsecond of a real tape under <_>' -ForEach 'en-US', 'de-DE' {
        $source = Get-RealFile signed/nasdaq-amzn.csv

        Use-Culture $_ { Import-Csv $source | Invoke-RollSign | Export-Csv "$TestDrive/out.csv" }

        $before = Import-Csv $source
        $after = Import-Csv "$TestDrive/out.csv"
        $after[0].PSObject.Properties.Name |
            Should -Be Time, Price, Size, TrueSign, Sign, BuyProbability, EfficientPrice, HalfSpread
        foreach ($column in 'Time', 'Price', 'Size', 'TrueSign') {
            "$($after.$column)".Replace(',', '.') | Should -BeExactly "$($before.$column)"
        }
    }

    It 'reads its own output under another culture' {
        $trades = New-SimulatedTrade -Count 200 | Invoke-RollSign
        $german = Use-Culture de-DE { $trades | ConvertTo-Csv }

        ($german | ConvertFrom-Csv | Invoke-RollSign).EfficientPrice | Should -Be $trades.EfficientPrice
    }
}

Describe 'Invoke-RollSign -Method <_>' -ForEach $methods {
    BeforeAll { $options = @{ Method = $_ } + ($_ -eq 'Gibbs' ? @{ Sweeps = 100 } : @{}) }

    It 'gives a finite result for <Case>' -ForEach @(
        @{ Case = 'one trade'; Prices = , 10 }
        @{ Case = 'constant prices'; Prices = @(10) * 50 }
        @{ Case = 'a million-fold jump'; Prices = @(10, 10.01) * 20 + @(1e7, 1.001e7) * 20 }
    ) {
        $trades = @($Prices | Invoke-RollSign @options -ErrorAction Stop)

        $trades.Price | Should -Be $Prices
        $trades.Sign | Should -BeIn 1, -1
        $trades.Where({ -not ($_.BuyProbability -ge 0 -and $_.BuyProbability -le 1) }) | Should -BeNullOrEmpty
        ($trades | ConvertTo-Csv) -match 'NaN|Infinity|∞' | Should -BeNullOrEmpty
    }

    It 'signs shuffled rows of mixed symbols as it signs each symbol alone, and keeps their order' {
        $trades = New-SimulatedTrade -Count 120 -Days 2 -Symbol A, B
        $shuffled = $trades | Get-Random -Count $trades.Count -SetSeed 1

        $signed = $shuffled | Invoke-RollSign @options

        $signed.Price | Should -Be $shuffled.Price
        ($signed | Where-Object Symbol -EQ B | Sort-Object Time).BuyProbability |
            Should -Be ($trades | Where-Object Symbol -EQ B | Invoke-RollSign @options).BuyProbability
    }
}

Describe 'Invoke-RollSign' {
    It 'with -Causal leaves earlier results alone when later trades arrive' {
        $trades = New-SimulatedTrade -Count 600
        ($trades | Invoke-RollSign -Causal)[0..399] | ConvertTo-Csv |
            Should -Be ($trades[0..399] | Invoke-RollSign -Causal | ConvertTo-Csv)
    }

    It 'with -Filtered signs fewer of the Roll model''s trades than the smoother does' {
        $trades = New-SimulatedTrade -Count 3000
        $filtered, $smoothed = $true, $false | ForEach-Object {
            ($trades | Invoke-RollSign -Method RegimeSwitching -Filtered:$_).Where({ $_.Sign -eq $_.TrueSign }).Count
        }
        $filtered / 3000 | Should -BeGreaterThan 0.93
        $smoothed | Should -BeGreaterThan $filtered
    }

    It 'warns once where a model cannot be fitted' {
        $null = 10, 10, 10 | Invoke-RollSign -Method RegimeSwitching -WarningVariable warnings
        $warnings | Should -HaveCount 1
    }

    It 'takes -Interval in seconds, with a unit, or as a time span' {
        $trades = New-SimulatedTrade -Count 500
        $results = 120, '2m', '00:02:00', [timespan]::FromMinutes(2), 0 | ForEach-Object {
            ($trades | Measure-RollSpread -Method Approximation -Interval $_).HalfSpread
        }
        $results[0..3] | Select-Object -Unique | Should -HaveCount 1
        $results[4] | Should -Not -Be $results[0]
    }
}

Describe 'Measure-RollSpread' {
    It 'recovers the half-spread of each symbol and day' {
        $spreads = New-SimulatedTrade -Count 4000 -Days 2 -Symbol B, A -AsTape | Measure-RollSpread

        $spreads | ForEach-Object { "$($_.Symbol) $($_.Date.Day) $($_.Count) $($_.Status)" } |
            Should -Be 'A 2 2000 OK', 'A 3 2000 OK', 'B 2 2000 OK', 'B 3 2000 OK'
        $spreads | ForEach-Object { [Math]::Abs($_.HalfSpreadBps - 2) | Should -BeLessThan 0.1 }
        ($spreads | ConvertTo-Csv)[1] | Should -BeLike '"A","2024-01-02",*'
    }

    It 'gives nulls and a reason for one trade with -Method <_>' -ForEach @(
        'RegimeSwitching', 'Approximation', 'Gibbs', 'Moments'
    ) {
        $spread = 10 | Measure-RollSpread -Method $_

        $spread.Count | Should -Be 1
        $spread.HalfSpread | Should -BeNullOrEmpty
        $spread.Status | Should -Not -Be OK
    }

    It 'cuts the days of UTC times at the exchange''s midnight' {
        $trades = New-SimulatedTrade -Count 200 -Start ([datetime]::new(2024, 1, 2, 21, 0, 0, [DateTimeKind]::Utc))

        $trades | Measure-RollSpread | Should -HaveCount 2
        $trades | Measure-RollSpread -TimeZone America/New_York | Should -HaveCount 1
    }
}
