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

Describe 'Trades without quotes' {
    It 'are sent to Join-Quote by <_>' -ForEach 'Invoke-QuoteSign', 'Measure-Liquidity' {
        $command = $_
        { $trade | & $command } | Should -Throw -ErrorId 'MissingColumn,*' -ExpectedMessage '*Join-Quote*'
    }
}

Describe 'On a day of TAQ' {
    It 'the quotes, signs and spreads agree with the R package highfrequency' {
        $signed = Import-Trade (Get-RealFile quotes/taq-trades.csv) |
            Join-Quote (Import-Quote (Get-RealFile quotes/taq-quotes.csv) -AsTape) | Invoke-QuoteSign
        $expected = Import-Trade (Get-RealFile quotes/taq-lee-ready.csv)

        "$($signed.Bid) $($signed.Ask)" | Should -Be "$($expected.Bid) $($expected.Ask)"

        # That package compares in binary, and so misses some of the trades at the midpoint.
        $different = (0..($signed.Count - 1)).Where({ $signed[$_].Sign -ne $expected[$_].Sign })
        $expected[$different].AtMidpoint | Should -Be (@(1) * 108)

        $costs = $signed | Measure-Liquidity
        [Math]::Round($costs.EffectiveSpread, 7), [Math]::Round($costs.QuotedSpread, 7) |
            Should -Be 0.0231146, 0.0497182
    }
}

Describe '-Quote' {
    It 'of <_> says when it is empty' -ForEach 'Join-Quote', 'Measure-Liquidity' {
        $command = $_

        { & $command -Quote $null } | Should -Throw '*holds no quotes*'
    }
}
