BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Within one second, 10.02 is first the ask and then the bid.
    $book = 'Time,Bid,Ask,BidSize,AskSize', '10:00:00,10.01,10.02,500,300', '10:00:01,10.01,10.03,500,400',
    '10:00:01,10.02,10.03,200,400', '10:00:01,10.02,10.03,150,400' | ConvertFrom-Csv
    $trades = 'Time,Price,Size', '10:00:01,10.02,300', '10:00:01,10.02,50' | ConvertFrom-Csv

    function Show-Sign { ($input | ForEach-Object { "$($_.Sign) $($_.SignRule)" }) -join '|' }
}

Describe 'Invoke-QuoteSign -Quote' {
    It 'equals Join-Quote before it' {
        $joined = $trades | Join-Quote $book -Strict | Invoke-QuoteSign Emo | ConvertTo-Csv

        $trades | Invoke-QuoteSign Emo $book -Strict | ConvertTo-Csv | Should -Be $joined
    }

    It 'is needed by <Name>' -ForEach @(
        @{ Name = '-Lag'; Arguments = @{ Lag = 1 } }
        @{ Name = 'FullInformation'; Arguments = @{ Method = 'FullInformation' } }
    ) {
        { $trades | Invoke-QuoteSign @Arguments } |
            Should -Throw -ErrorId 'InvalidParameter,*' -ExpectedMessage '*-Quote*'
    }

    It 'must have sizes for <_>' -ForEach Depth, FullInformation {
        $method = $_
        { $trades | Invoke-QuoteSign $method ($book | Select-Object Time, Bid, Ask) } |
            Should -Throw -ErrorId 'MissingColumn,*' -ExpectedMessage '*BidSize*'
    }
}

Describe 'The full-information rule' {
    It 'tells two trades at one price apart by their sizes' {
        $trades | Invoke-QuoteSign FullInformation $book | Show-Sign | Should -Be '1 Match|-1 Match'
    }

    It 'finds a part of a loss, and a sweep, with -Matching Aggregated' {
        'Time,Price,Size', '10:00:01,10.02,100', '10:00:01,10.03,10' | ConvertFrom-Csv |
            Invoke-QuoteSign FullInformation $book -Matching Aggregated | Show-Sign | Should -Be '1 Match|1 Sweep'
    }

    It 'takes late trades on a finer clock' {
        'Time,Price,Size', '10:00:06.25,10.02,300', '10:00:06.75,10.02,50' | ConvertFrom-Csv |
            Invoke-QuoteSign FullInformation $book -Lag 5 | Show-Sign | Should -Be '1 Match|-1 Match'
    }

    It 'leaves a day without quotes to the fallback' {
        @{ Time = '2024-01-02 10:00:01'; Price = 10; Size = 1 } |
            Invoke-QuoteSign FullInformation $book 3> $null | Show-Sign | Should -Be '1 Tick'
    }

    It 'warns <Count> times of lots of <Unit>' -ForEach @{ Unit = 1; Count = 0 }, @{ Unit = 100; Count = 1 } {
        $buys = 11..40 | ForEach-Object { @{ Time = "10:00:$_"; Price = 11; Size = 100 } }
        $quotes = 10..40 | ForEach-Object {
            @{ Time = "10:00:$_"; Bid = 10; Ask = 11; BidSize = 1; AskSize = (50 - $_) * 100 / $Unit }
        }

        $null = $buys | Invoke-QuoteSign FullInformation $quotes -WarningVariable warnings 3> $null

        @($warnings | Where-Object Message -Like '*other units*').Count | Should -Be $Count
    }
}

Describe 'The depth rule' {
    It 'gives a trade at the midpoint to the deeper side' {
        'Price,Bid,Ask,BidSize,AskSize', '11,10,12,1,2', '11,10,12,2,1', '11,10,12,1,1', '11,10,12,,1', '12,10,12,2,1' |
            ConvertFrom-Csv | Invoke-QuoteSign Depth | Show-Sign | Should -Be '1 Depth|-1 Depth|1 Tick|1 Tick|1 Quote'
    }
}

Describe 'Invoke-QuoteSign -Fallback Auto' {
    BeforeAll { $simulated = New-SimulatedTrade -Count 300 | Select-Object Time, Price, Size }

    It 'takes the signs of Invoke-RollSign, which count as <Status>' -ForEach @(
        @{ Half = 1; Status = 'from quotes' }
        @{ Half = -1; Status = 'from prices' }
    ) {
        $quoted = $simulated | Select-Object *, @{ n = 'Bid'; e = { [Math]::Round($_.Price, 2) - $Half } },
        @{ n = 'Ask'; e = { [Math]::Round($_.Price, 2) + $Half } }

        $signed = $quoted | Invoke-QuoteSign Emo -Fallback Auto

        $signed.Sign | Should -Be ($simulated | Invoke-RollSign).Sign
        $signed.SignRule | Select-Object -Unique | Should -Be 'Auto'
        ($signed | Measure-Trade).Status -like '*from prices*' | Should -Be ($Status -eq 'from prices')
    }
}
