BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $quotes = Import-Quote "$Root/samples/quotes.csv" -AsTape
    $trades = Import-Trade "$Root/samples/quoted-trades.csv" | Select-Object -First 400
    $guessed = $trades | Invoke-RollSign
}

Describe 'A sign from prices' {
    It 'is known for one after <Route>' -ForEach @(
        @{ Route = 'Select-Object'; Pass = { $input | Select-Object BuyProbability, Time, Price, Size, Sign } }
        @{ Route = 'a job'; Pass = { Copy-Serialized @($input) } }
        @{ Route = 'Merge-Trade'; Pass = { $input | Merge-Trade -Interval 10 } }
        @{ Route = 'Export-Csv'; Pass = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Route = 'merging and CSV'; Pass = { $input | Merge-Trade -Interval 10 | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Route = 'CSV'; Pass = { $input | Export-Trade TestDrive:/s.csv; Import-Trade TestDrive:/s.csv } }
        @{ Route = 'Parquet'; Pass = { $input | Export-Trade TestDrive:/s.parquet; Import-Trade TestDrive:/s.parquet } }
    ) {
        ($guessed | & $Pass | Measure-Trade).Status | Should -BeLike '*signs from prices'
    }

    It 'is known for one in text from -Method <_>' -ForEach 'RegimeSwitching', 'Approximation', 'Gibbs', 'Tick' {
        $text = $trades | Invoke-RollSign -Method $_ 3> $null | ConvertTo-Csv

        ($text | ConvertFrom-Csv | Measure-Trade).Status | Should -BeLike '*signs from prices'
    }

    It 'gives way to quotes in Measure-Liquidity' {
        $guessed | Measure-Liquidity $quotes | Should -Be ($trades | Measure-Liquidity $quotes)
    }

    It 'gives way to quotes in <_>' -ForEach 'Measure-PriceImpact', 'Measure-Trade', 'Find-PriceJump' {
        $result = $guessed | Join-Quote $quotes | & $_ -WarningVariable warning

        $result | Should -Be ($trades | Join-Quote $quotes | & $_)
        $warning | Should -BeNullOrEmpty
    }

    It 'brings a warning from <_>' -ForEach 'Measure-PriceImpact', 'Find-PriceJump' {
        $null = $guessed | & $_ -WarningVariable warning 3> $null

        "$warning" | Should -BeLike '*signed from their prices*Join-Quote*'
    }

    It 'is taken as given where -Column names it' {
        $told = $guessed | Join-Quote $quotes | Measure-Trade -Column @{ Sign = 'Sign' }

        $told.BuyShare | Should -Be ($guessed | Measure-Trade).BuyShare
        $told.Status | Should -Not -BeLike '*prices'
    }

    It 'shows in the results of Measure-MarketMaker, and drops none of them' {
        $tape = New-SimulatedTrade -Model Patch -Count 600 -Days 2 -AsTape | Invoke-RollSign
        $given = $tape | Measure-MarketMaker Profit -Column @{ Sign = 'Sign' }

        ($tape | Measure-MarketMaker).Status | Should -Contain 'Signs from prices'
        ($tape | Measure-MarketMaker Intraday).Status | Should -BeLike '*signs from prices'
        ($tape | Measure-MarketMaker Profit -Unweighted).Median | Should -Be $given.Median
    }

    It 'gives way to quotes in Measure-MarketMaker' {
        $rows = 'Time,Price,Size,Buyer,Seller,Bid,Ask,Sign,BuyProbability', '10:00,11,1,A,B,9,11,-1,0' | ConvertFrom-Csv

        ($rows | Measure-MarketMaker -Trader A).InitiatedShare | Should -Be 1
    }
}
