BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $quotes = 'Time,Symbol,Bid,Ask', '10:00:00,A,10,10.2', '10:00:05,A,10.1,10.3', '10:00:05,B,50,51' | ConvertFrom-Csv
    $trade = @{ Time = '10:00:05'; Symbol = 'A'; Price = 10.2 }
}

Describe 'Join-Quote' {
    It 'takes the quote at the trade, strictly before it, or a lag before it' {
        ($trade | Join-Quote $quotes).Bid | Should -Be 10.1
        ($trade | Join-Quote $quotes -Strict).Bid | Should -Be 10
        ($trade | Join-Quote $quotes -Lag 5).Bid | Should -Be 10
    }

    It 'warns where most trades find no quote' {
        $joined = $trade | Join-Quote $quotes -Lag 1m -WarningVariable warning 3> $null

        $joined.Bid | Should -BeNullOrEmpty
        "$warning" | Should -BeLike '1 of 1 trades*'
    }

    It 'does not guess among several symbols' {
        { @{ Time = '10:00:05'; Price = 1 } | Join-Quote $quotes } |
            Should -Throw -ErrorId 'MissingColumn,*' -ExpectedMessage '*-Symbol*'
    }
}

Describe 'Files of several instruments without symbols' {
    It 'each get their own quotes' {
        'Time,Price', '2024-01-02 10:00:01,10', '2024-01-02 10:00:09,10' | Set-Content TestDrive:/a.csv
        'Time,Price', '2024-01-02 10:00:01,50', '2024-01-02 10:00:09,50' | Set-Content TestDrive:/b.csv
        'Time,Bid,Ask', '2024-01-02 10:00:00,10,11', '2024-01-02 10:00:08,9,10' | Set-Content TestDrive:/a.quotes.csv
        'Time,Bid,Ask', '2024-01-02 10:00:00,50,51', '2024-01-02 10:00:07,49,50' | Set-Content TestDrive:/b.quotes.csv
        $both = Import-Quote TestDrive:/b.quotes.csv, TestDrive:/a.quotes.csv -AsTape 3> $null

        $joined = Import-Trade TestDrive:/a.csv, TestDrive:/b.csv -AsTape 3> $null | Join-Quote $both

        $joined.GetRows().Bid | Should -Be 10, 9, 50, 49
    }
}

Describe 'Quotes that show the book after each trade' {
    BeforeAll {
        # Each buy takes the ask, and the quote with its stamp lies above it.
        $buys = 1..20 | ForEach-Object { @{ Time = '10:00:{0:00}' -f $_; Price = 100 + 2 * $_; Size = 1; Sign = 1 } }
        $after = 0..20 | ForEach-Object { @{ Time = '10:00:{0:00}' -f $_; Bid = 101 + 2 * $_; Ask = 102 + 2 * $_ } }
    }

    It 'are passed over, and -Verbose says so once' {
        $notes = $buys | Join-Quote $after -Verbose 4>&1 | Where-Object Message -Like '*own stamp*'

        ($buys | Join-Quote $after).Ask | Should -Be $buys.Price
        @($notes).Count | Should -Be 1
        $notes.Message | Should -BeLike '*comes after the trade*'
    }

    It 'count with -Lag 0, which brings a warning and a negative spread' {
        $costs = $buys | Measure-Liquidity $after -Lag 0 -WarningVariable warning 3> $null

        $costs.EffectiveSpread | Should -Be -3
        $costs.Status | Should -BeLike 'Negative effective spread*'
        "$warning" | Should -BeLike '*out of step*-Lag 0 -Strict*'
    }

    It 'are passed over by Measure-Liquidity, and joined afresh on request' {
        ($buys | Measure-Liquidity $after).EffectiveSpread | Should -Be 1
        ($buys | Join-Quote $after -Lag 0 3> $null | Measure-Liquidity $after -Strict).EffectiveSpread | Should -Be 1
        { $buys | Measure-Liquidity -Strict } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'Trades without quotes' {
    It 'are sent to Join-Quote by <_>' -ForEach 'Invoke-QuoteSign', 'Measure-Liquidity' {
        $command = $_
        { $trade | & $command } | Should -Throw -ErrorId 'MissingColumn,*' -ExpectedMessage '*Join-Quote*'
    }
}

Describe 'On a day of TAQ' {
    It 'the quotes, signs and spreads agree with the R package highfrequency' {
        $signed = Import-Trade (Get-RealFile quotes/taq-trades.csv) |
            Join-Quote (Import-Quote (Get-RealFile quotes/taq-quotes.csv) -AsTape) -Lag 0 | Invoke-QuoteSign
        $expected = Import-Trade (Get-RealFile quotes/taq-lee-ready.csv)

        "$($signed.Bid) $($signed.Ask)" | Should -Be "$($expected.Bid) $($expected.Ask)"

        # That package compares in binary, and so misses some of the trades at the midpoint.
        $different = (0..($signed.Count - 1)).Where({ $signed[$_].Sign -ne $expected[$_].Sign })
        $expected[$different].AtMidpoint | Should -Be (@(1) * 108)

        $costs = $signed | Measure-Liquidity
        [Math]::Round($costs.EffectiveSpread, 7), [Math]::Round($costs.QuotedSpread, 7) |
            Should -Be 0.0231146, 0.0497182
    }

    It 'signs from prices do not lower the effective spread' {
        $costs = Import-Trade (Get-RealFile quotes/taq-trades.csv) -AsTape | Invoke-RollSign |
            Measure-Liquidity (Import-Quote (Get-RealFile quotes/taq-quotes.csv) -AsTape) -Lag 0

        [Math]::Round($costs.EffectiveSpreadBps, 2) | Should -Be 1.47
    }
}

Describe '-Quote' {
    It 'of <_> says when it is empty' -ForEach 'Join-Quote', 'Measure-Liquidity' {
        $command = $_

        { & $command -Quote $null } | Should -Throw '*holds no quotes*'
    }
}
