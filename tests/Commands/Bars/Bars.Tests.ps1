BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $trades = Import-Trade "$Root/samples/quoted-trades.csv" -AsTape
    $quotes = Import-Quote "$Root/samples/quotes.csv" -AsTape

    # The values that differ from the expected ones by more than a billionth of them.
    function Find-Miss([object[]] $Actual, [object[]] $Expected, [string[]] $Property) {
        if ($Actual.Count -ne $Expected.Count) { return "$($Actual.Count) rows for $($Expected.Count)" }
        foreach ($row in 0..($Expected.Count - 1)) {
            $Property.Where({ [Math]::Abs($Actual[$row].$_ / $Expected[$row].$_ - 1) -gt 1e-9 })
        }
    }
}

Describe 'ConvertTo-TradeBar' {
    It 'gives the bars of highfrequency for <_> minutes' -ForEach 1, 5 {
        $expected = Import-Csv (Get-RealFile "expected/bars-${_}min.csv")
        $bars = Import-Trade (Get-RealFile quotes/taq-trades.csv) -AsTape | ConvertTo-TradeBar "${_}m"

        Find-Miss $bars $expected Open, High, Low, Close, Volume, Count, Vwap | Should -BeNullOrEmpty
        $bars.Start.Ticks -join ',' | Should -Be (([datetime[]] $expected.Start).Ticks -join ',')
    }

    It 'gives the bars of mlfinpy by <_>' -ForEach 'Volume', 'Value', 'Count' {
        $expected = Import-Csv (Get-RealFile expected/bars-threshold.csv) | Where-Object By -EQ $_
        $size = @{ $_ = $expected[0].Threshold }
        $bars = Import-Trade (Get-RealFile quotes/taq-trades.csv) -AsTape | ConvertTo-TradeBar @size

        Find-Miss $bars $expected Open, High, Low, Close, Volume, Count, Value | Should -BeNullOrEmpty
        $bars.End.Ticks -join ',' | Should -Be (([datetime[]] $expected.LastTime).Ticks -join ',')
    }

    It 'makes bars of <Interval> that come back from <Format>' -ForEach @(
        @{ Interval = '1h'; Format = 'csv' }
        @{ Interval = '1d'; Format = 'csv' }
        @{ Interval = '1h'; Format = 'parquet' }
    ) {
        $bars = $trades | ConvertTo-TradeBar $Interval -Quote $quotes -Fill -SessionStart 08:00 -SessionEnd 16:00
        $bars | Export-Trade "$TestDrive/bars.$Format"
        $back = Import-Trade "$TestDrive/bars.$Format" -ErrorAction Stop -WarningVariable warnings

        $names = $bars[0].psobject.Properties.Name
        $back | Select-Object $names | ConvertTo-Csv -UseQuotes Never |
            Should -Be ($bars | ConvertTo-Csv -UseQuotes Never)
        $warnings | Should -BeNullOrEmpty
        $back.Time | Should -Be $bars.Start
    }

    It 'carries a threshold bar from one file to the next' {
        $days = New-SimulatedTrade -Count 600 -Days 3
        $days | Group-Object { $_.Time.ToString('yyyy-MM-dd') } |
            ForEach-Object { $_.Group | Export-Trade "$TestDrive/day-$($_.Name).csv" }

        (Import-Trade "$TestDrive/day-*.csv" -AsTape | ConvertTo-TradeBar -Count 70).Volume |
            Should -Be ($days | ConvertTo-TradeBar -Count 70).Volume
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = 'two sizes'; Options = @{ Interval = '1m'; Volume = 5 } }
        @{ Name = 'to fill threshold bars'; Options = @{ Fill = $true; Count = 5 } }
        @{ Name = '-By alone'; Options = @{ By = 'Value' } }
        @{ Name = 'more than a day'; Options = @{ Interval = '2d' } }
        @{ Name = 'to fill microseconds'; Options = @{ Interval = '0.001ms'; Fill = $true } }
    ) {
        { $trades | ConvertTo-TradeBar @Options } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'Measure-BarSpread' {
    It 'gives the values of bidask for <_>' -ForEach @(
        'bars-1min.csv', 'bars-5min.csv', 'inputs/edge-ohlc.csv', 'inputs/edge-ohlc-miss.csv'
    ) {
        $expected = Import-Csv (Get-RealFile expected/spreads.csv) | Where-Object Input -EQ $_
        $bars = Import-Trade (Get-RealFile "expected/$_") -AsTape -ErrorAction Stop
        $found = @{}
        foreach ($method in 'Edge', 'CorwinSchultz', 'AbdiRanaldo', 'Roll') {
            $result = $bars | Measure-BarSpread $method
            $found[$method] = $result.SignedSpread
            $found["${method}Floored"] = $result.FlooredSpread
        }

        Find-Miss $found $expected @($found.Keys).Where({ $expected.$_ }) | Should -BeNullOrEmpty
    }

    It 'gives the values of bidask for the bars of <Name>' -ForEach @(
        @{ Name = 'Edge2Trades'; Size = @{ Count = 2 } }
        @{ Name = 'Edge5Trades'; Size = @{ Count = 5 } }
        @{ Name = 'Edge1s'; Size = @{ Interval = '1s' } }
        @{ Name = 'Edge10s'; Size = @{ Interval = '10s' } }
    ) {
        $expected = Import-Csv (Get-RealFile expected/spreads-versus-quotes.csv) | Where-Object File -EQ taq-trades
        $bars = Import-Trade (Get-RealFile quotes/taq-trades.csv) -AsTape | ConvertTo-TradeBar @Size
        if ($Size['Count']) {
            # The table keeps the unfinished last bar, which here is one trade.
            $rest = Import-Trade (Get-RealFile quotes/taq-trades.csv) | Select-Object -Last 1
            $bars += $rest | ConvertTo-TradeBar -Count 1
        }

        Find-Miss @{ $Name = 1e4 * ($bars | Measure-BarSpread).SignedSpread } $expected $Name | Should -BeNullOrEmpty
    }

    It 'says how to make bars of trades' {
        { $trades | Measure-BarSpread } | Should -Throw '*ConvertTo-TradeBar*' -ErrorId 'MissingColumn,*'
    }
}

Describe 'Measure-Liquidity through the day' {
    It 'agrees with the bars' {
        $costs = $trades | Measure-Liquidity $quotes -Interval 1h
        $bars = $trades | ConvertTo-TradeBar 1h -Quote $quotes

        Find-Miss $costs $bars Count, QuotedSpread, EffectiveSpreadBps | Should -BeNullOrEmpty
        $costs.Start | Should -Be $bars.Start
    }

    It 'gives each trade its sign and basis points, and leaves a Sign that it came with' {
        $first = ($trades | Measure-Liquidity $quotes -PerTrade).GetRows() | Select-Object -First 1
        $own = [pscustomobject] @{ Price = 101; Bid = 99; Ask = 101; Sign = -1 } | Measure-Liquidity -PerTrade

        $first.Sign | Should -Be 1
        $own.Sign, $own.UsedSign, $own.EffectiveSpreadBps | Should -Be -1, -1, -200
    }
}
