BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # A buy of 500 arrives at 10:01, takes 300 inside the ask, and gets 100 at the bid. A side of -1 mirrors it at 100.
    function New-Example([int] $Side = 1) {
        function Move-Price([decimal] $Price) { 100 + $Side * ($Price - 100) }
        function New-Row([string] $Time, [decimal] $Price, [int] $Size) {
            [ordered] @{ Time = "2024-03-04T$Time"; Symbol = 'ALFA'; Price = Move-Price $Price; Size = $Size }
        }
        $order = [ordered] @{ Side = $Side; Order = 'A1'; ArrivalTime = '2024-03-04T10:01:00'; OrderSize = 500 }
        $midpoints = [ordered] @{
            '10:00:00' = 100; '10:01:00' = 100.1; '10:02:30' = 100.3; '10:03:00.5' = 100.4; '10:06:00' = 100.2
            '10:39:30' = 100.4
        }
        @{
            Fills  = [pscustomobject] ((New-Row 10:02:00 100.15 300) + $order + @{ Fee = 3; Venue = 'X' }),
            [pscustomobject] ((New-Row 10:03:00 100.2 100) + $order + @{ Fee = 1; Venue = 'Y' })
            Market = @(
                New-Row 10:00:30 100.1 500
                New-Row 10:01:00 100 200
                New-Row 10:02:00 100.15 300
                New-Row 10:03:00 100.2 100
                New-Row 10:03:00 100.2 400
                16..39 | ForEach-Object { New-Row "10:${_}:00" ($_ % 2 ? 100.1 : 100.3) 100 }
                New-Row 10:40:00 100.5 100
            )
            Quote  = foreach ($time in $midpoints.Keys) {
                $middle = Move-Price $midpoints[$time]
                @{ Time = "2024-03-04T$time"; Symbol = 'ALFA'; Bid = $middle - 0.1d; Ask = $middle + 0.1d }
            }
        }
    }

    function Measure-Example([hashtable] $Example, [hashtable] $Options = @{}) {
        $Example.Fills | Measure-Execution $Example.Market -Quote $Example.Quote @Options
    }

    function Find-Miss([psobject] $Actual, [hashtable] $Expected) {
        $Expected.Keys.Where({ $null -eq $Actual.$_ -or [Math]::Abs($Actual.$_ - $Expected[$_]) -gt 1e-8 })
    }

    $costs = @{
        Size = 400; Fills = 2; ArrivalPrice = 100; ParticipationRate = 0.4; VolumeShare = 0.1; VolumeTime = 0.25
        ShortfallBps = 16.25; DelayBps = 10; SpreadBps = 1.25; DriftBps = 5
        Shortfall = 65; Fees = 4; OpportunityCost = 50; TotalCost = 119
        FeeBps = 0.8; OpportunityCostBps = 10; TotalCostBps = 23.8; TakerShare = 0.5; PriceImprovementBps = 5
        Markout1sBps = -1.25; Markout10sBps = -1.25; Markout1mBps = -16.25; Markout5mBps = -3.75
        Markout30mBps = -3.75; MarkoutBps = -3.75; ImpactBps = 40; ReversionBps = 20; ReversionShare = 0.5
    }
}

Describe 'Measure-Execution' {
    It 'gives every figure of an example worked by hand, for the side <_>' -ForEach 1, -1 {
        $example = New-Example $_
        $vwap = 100 + 0.145 * $_
        $close = 100 + 0.5 * $_
        $volatility = 1e4 * ($example.Market | Measure-Volatility).Volatility
        $expected = 0.5 * $volatility * [Math]::Sqrt(0.1)

        $order = Measure-Example $example

        $order.Status | Should -Be OK
        Find-Miss $order $costs | Should -BeNullOrEmpty
        Find-Miss $order @{
            AveragePrice = 100 + 0.1625 * $_; Value = 40000 + 65 * $_; IntervalVwap = $vwap; ClosePrice = $close
            VwapSlippageBps = 175 / $vwap; CloseSlippageBps = -3375 / $close; VolatilityBps = $volatility
            ExpectedCostBps = $expected; ExcessCostBps = 16.25 - $expected
            ExcessScore = (16.25 - $expected) / [Math]::Sqrt($volatility * $volatility / 12 + 100)
        } | Should -BeNullOrEmpty
    }

    It 'splits an order among its venues, against its own arrival price' {
        $venues = Measure-Example (New-Example) @{ GroupBy = 'Venue' }

        $venues.Group | Should -Be X, Y
        (Measure-Example (New-Example) @{ GroupBy = 'Style', 'Side' }).Group | Should -Be 'Mixed, Buy'
        Find-Miss $venues[0] @{ ShortfallBps = 15; SpreadBps = 5; DifferenceBps = -5 } | Should -BeNullOrEmpty
        Find-Miss $venues[1] @{ ShortfallBps = 20; SpreadBps = -10; TakerShare = 0 } | Should -BeNullOrEmpty
    }

    It 'charges an order without fills its opportunity cost' {
        $example = New-Example
        $example.Fills = $example.Fills[0] | Select-Object Time, Price, Side, ArrivalTime, OrderSize,
        @{ Name = 'Size'; Expression = { 0 } }

        Find-Miss (Measure-Example $example) @{ TotalCost = 250; TotalCostBps = 50 } | Should -BeNullOrEmpty
    }

    It 'takes the arrival price from earlier trades alone where there are no quotes, and says so' {
        $example = New-Example
        $order = $example.Fills | Measure-Execution $example.Market
        $example.Market[1].Price = 90

        $order.Status | Should -BeLike '*No quotes*'
        ($example.Fills | Measure-Execution $example.Market).ArrivalPrice | Should -Be $order.ArrivalPrice
        [Math]::Abs($order.DelayBps + $order.SpreadBps + $order.DriftBps - $order.ShortfallBps) |
            Should -BeLessThan 1e-9
    }

    It 'gives no number and a warning for <Property> = <Value>' -ForEach @(
        @{ Property = 'Time'; Value = '2024-03-04T17:07:00'; Message = '*outside the market*' }
        @{ Property = 'Time'; Value = '2024-03-07T10:03:00'; Message = '*no trades on a fill*' }
        @{ Property = 'Price'; Value = 10020; Message = '*far from the market*' }
        @{ Property = 'Symbol'; Value = 'BETA'; Message = '*no trades of this symbol*' }
    ) {
        $example = New-Example
        $example.Fills[1].$Property = $Value

        $orders = $example.Fills | Measure-Execution $example.Market -WarningVariable warnings 3> $null

        $orders[-1].ShortfallBps | Should -BeNull
        $orders[-1].Status | Should -BeLike $Message
        "$warnings" | Should -BeLike $Message
    }

    It 'tells the hours by which an unstated zone differs' {
        $example = New-Example
        $example.Fills | ForEach-Object { $_.Time = $_.Time -replace 'T10', 'T15' }

        $order = $example.Fills | Measure-Execution $example.Market -WarningVariable warnings 3> $null

        $order.ShortfallBps | Should -BeNull
        "$warnings" | Should -BeLike '*5 h ahead*'
    }

    It 'needs a zone to set UTC against wall-clock times' {
        $example = New-Example
        $example.Fills | ForEach-Object { $_.Time = ($_.Time -replace 'T10', 'T15') + 'Z' }

        { Measure-Example $example } | Should -Throw -ErrorId 'AmbiguousTime,*'
        Find-Miss (Measure-Example $example @{ TimeZone = 'America/New_York' }) $costs | Should -BeNullOrEmpty
    }

    It 'converts between the zones in which the two files were read' {
        $example = New-Example
        $example.Fills | ForEach-Object {
            $_.Time = $_.Time -replace 'T10', 'T15'
            $_.ArrivalTime = '15:01:00'
        }
        $example.Fills | Export-Csv TestDrive:/fills.csv
        $example.Fills = Import-Trade TestDrive:/fills.csv -TimeZone Europe/London

        Find-Miss (Measure-Example $example @{ TimeZone = 'America/New_York' }) $costs | Should -BeNullOrEmpty
    }
}

Describe 'Measure-Execution on a floorsheet' {
    BeforeAll { $floorsheet = Import-Trade "$Root/samples/brokers.csv" -AsTape }

    It 'gives a member the orders that its fills give' {
        $fills = $floorsheet.GetRows() | Where-Object { $_.Buyer -eq 'A' -and $_.Seller -ne 'A' } |
            Select-Object Time, Price, Size, @{ Name = 'Side'; Expression = { 'B' } }
        $expected = $fills | Measure-Execution $floorsheet

        $order = $floorsheet | Measure-Execution -Trader A | Where-Object Side -EQ 1

        $order.ShortfallBps | Should -Not -BeNull
        $order.Size, $order.ShortfallBps | Should -Be $expected.Size, $expected.ShortfallBps
    }

    It 'takes patches, also from CSV, but only with their own floorsheet' {
        $patches = $floorsheet | Split-InventoryPatch

        $orders = $patches | ConvertTo-Csv | ConvertFrom-Csv | Measure-Execution $floorsheet

        $orders.Side | Should -Be $patches.Direction
        $orders.Size | Should -Be $patches.ForEach({ ($_.Volume + [Math]::Abs($_.NetVolume)) / 2 })
        { $patches | Measure-Execution @($floorsheet.GetRows() | Select-Object -First 50) } |
            Should -Throw '*very floorsheet*'
    }
}
