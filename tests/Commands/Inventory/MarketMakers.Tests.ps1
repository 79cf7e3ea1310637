BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # A local, a dual and a broker. At 09:25 the dual buys from its own customer.
    $legs = @'
Time,Price,Size,Trader,Side,Account,Sign
2024-03-01 09:00,100,10,L,B,1,1
2024-03-01 09:00,100,10,B,S,4,1
2024-03-01 09:05,101,4,B,B,4,-1
2024-03-01 09:05,101,4,L,S,1,-1
2024-03-01 09:10,101,2,D,B,1,1
2024-03-01 09:10,101,2,L,S,1,1
2024-03-01 09:20,102,3,D,B,4,-1
2024-03-01 09:20,102,3,L,S,1,-1
2024-03-01 09:25,103,5,D,B,1,-1
2024-03-01 09:25,103,5,D,S,4,-1
2024-03-01 09:40,104,6,B,B,4,-1
2024-03-01 09:40,104,6,D,S,1,-1
'@ | ConvertFrom-Csv

    $twoDays = @'
Time,Price,Size,Buyer,Seller
2024-03-01T14:30Z,10,0.1,A,B
2024-03-01T15:30Z,11,0.2,A,B
2024-03-01T16:30Z,12,9,A,A
2024-03-04T15:30Z,13,0.3,B,A
'@ | ConvertFrom-Csv
}

Describe 'Measure-MarketMaker' {
    It 'gives every figure of a worked example' {
        $broker, $dual, $local = $legs | Measure-MarketMaker

        # L opens flat and initiates +10 and -4 in one interval, then -3 against a position of 4.
        $local.Class, $local.Count, $local.Volume, $local.ClosingInventory | Should -Be Local, 4, 19, 1
        $local.InitiatedShare, $local.IncreasingShare | Should -Be (3 / 4), (2 / 4)
        $local.Profit, $local.ProfitPerContract | Should -Be (404 + 202 + 306 - 1000 + 104), (16 / 10)

        $dual.Class, $dual.Count, $dual.Volume, $dual.ClosingInventory | Should -Be Dual, 3, 13, 1
        $dual.InitiatedShare, $dual.IncreasingShare | Should -Be (2 / 3), (1 / 3)
        $dual.Profit, $dual.ProfitPerContract | Should -Be (624 - 202 - 515 + 104), (11 / 7)
        $dual.AgencyVolume, $dual.AgencyProfit | Should -Be 8, (515 - 306 - 208)

        $broker.Class, $broker.Volume, $broker.AgencyVolume, $broker.AgencyProfit | Should -Be Broker, 0, 20, -28
        $broker.InitiatedShare, $broker.ProfitPerContract, $broker.Status | Should -Be $null, $null, 'No own trades'
    }

    It 'sums the worked example up through the day' {
        $intervals = $legs | Measure-MarketMaker -Summary Intraday

        $intervals.Class | Should -Be Local, Local, Dual, Dual, Dual
        $intervals.Start.Minutes | Should -Be 0, 15, 0, 15, 30
        $intervals.ForEach('Count') | Should -Be 3, 1, 1, 1, 1
        $intervals.InitiatedShare | Should -Be (2 / 3), 1, 1, 0, 1
        $intervals.IncreasingShare | Should -Be (2 / 3), 0, 1, 0, 0
    }

    It 'nets initiated trades by -Interval <Interval>' -ForEach @(
        @{ Interval = 0; Share = 0.25 }, @{ Interval = '1h'; Share = 0.75 }
    ) {
        ($legs | Measure-MarketMaker -Trader L -Interval $Interval).IncreasingShare | Should -Be $Share
    }

    It 'settles at a price, or at one from a table' -ForEach @{ Price = 100 }, @{ Price = @{ '2024-03-01' = 100 } } {
        $local = $legs | Measure-MarketMaker -Trader L -SettlementPrice $Price -Multiplier 10

        $local.SettlementPrice, $local.Profit, $local.ProfitPerContract | Should -Be 100, 120, 12
    }

    It 'warns of a day that the table of prices lacks, and refuses what is no price' {
        $prices = @{ '2024-03-01' = 20 }
        $days = $twoDays | Measure-MarketMaker -Trader A -SettlementPrice $prices -WarningVariable warning 3> $null

        $days.SettlementPrice | Should -Be 20, 13
        $warning | Should -Match 2024-03-04
        { $legs | Measure-MarketMaker -SettlementPrice '1,5' } | Should -Throw -ErrorId 'InvalidParameter,*'
    }

    It 'calls a trader with <Own> own contracts in 1,000 a <Class>' -ForEach @(
        @{ Own = 981; Class = 'Local' }, @{ Own = 980; Class = 'Dual' }
        @{ Own = 20; Class = 'Dual' }, @{ Own = 19; Class = 'Broker' }
    ) {
        $rows = "09:00,5,$Own,A,B,1", "09:01,5,$(1000 - $Own),A,B,4", '09:02,5,500,A,B,3'

        ($rows | ConvertFrom-Csv -Header Time, Price, Size, Trader, Side, CTI | Measure-MarketMaker).Class |
            Should -Be $Class
    }

    It 'signs by the quotes that the trades carry' {
        $trade = @{ Time = '2024-01-02 10:00'; Price = 10; Size = 1; Bid = 10; Ask = 11 }
        $legs = ($trade + @{ Trader = 'A'; Side = 'B' }), ($trade + @{ Trader = 'B'; Side = 'S' })

        ($trade + @{ Buyer = 'A'; Seller = 'B' } | Measure-MarketMaker).InitiatedShare | Should -Be 0, 1
        ($legs | Measure-MarketMaker).InitiatedShare | Should -Be 0, 1
    }

    It 'knows no class without accounts, and then profits alone add up to zero' {
        $days = $legs | Measure-MarketMaker -Column @{ Account = $null }

        $days.Class | Should -Be Unknown, Unknown, Unknown
        $days.Profit | Should -Be -28, 12, 16
    }

    It 'signs trades as Invoke-RollSign does' {
        $tape = New-SimulatedTrade -Model Patch -Count 600 -Days 2 -AsTape

        $tape | Measure-MarketMaker | Should -Be ($tape | Invoke-RollSign | Measure-MarketMaker)
    }

    It 'finds the rush after announcements, and the profit of those who build positions' {
        $pit = New-SimulatedTrade -Model Pit -Count 40000 -Days 20 -AsTape
        $events = 0, 2, 6, 8, 10, 14, 16, 20, 22, 24 | ForEach-Object { ([datetime] '2024-01-02').AddDays($_) }

        $after = $pit | Measure-MarketMaker Intraday -EventDate $events -Interval 30m | Where-Object Start -EQ 10:00
        $top = $pit | Measure-MarketMaker Profit -EventDate $events | Sort-Object Median -Bottom 4

        $after[0].EventDays | Should -Be 10
        $after[0].EventIncreasingShare | Should -BeGreaterThan $after[0].OtherIncreasingShare
        $after[0].IncreasingPValue | Should -BeLessThan 0.05
        $top.Quartile | Should -Be 4, 4, 4, 4
        $top.PValue | Should -Not -Contain $null
    }
}

Describe 'Get-TraderInventory' {
    It 'follows the own account, trade by trade' {
        $positions = $legs | Get-TraderInventory

        $positions.Trader | Should -Be D, D, D, L, L, L, L
        $positions.Index | Should -Be 2, 4, 5, 0, 1, 2, 3
        $positions.Change | Should -Be 2, 5, -6, 10, -4, -2, -3
        $positions.Position | Should -Be 2, 7, 1, 10, 6, 4, 1
    }

    It 'starts each day flat unless it carries, skips crosses and keeps decimals exact' {
        ($twoDays | Get-TraderInventory -Trader A).Position | Should -Be 0.1, 0.3, -0.3
        ($twoDays | Get-TraderInventory -Trader A -Carry).Position | Should -Be 0.1, 0.3, 0
    }

    It 'gives the position just before a time, of those who have traded' {
        $legs | Get-TraderInventory -At 24:00, 09:10 | ForEach-Object { "$($_.Trader) $($_.At) $($_.Position)" } |
            Should -Be 'D 1.00:00:00 1', 'L 09:10:00 6', 'L 1.00:00:00 1'
    }

    It 'keeps an overnight session together' {
        $night = '2024-03-04 17:00,1,A,B', '2024-03-04 23:00,2,A,B', '2024-03-05 09:00,4,A,B' |
            ConvertFrom-Csv -Header Time, Price, Buyer, Seller
        $session = @{ InputObject = $night; Trader = 'A'; SessionStart = '17:50' }

        Get-TraderInventory @session -At 17:50, 08:00, 23:30 | ForEach-Object { "$($_.Date.Day): $($_.Position)" } |
            Should -Be '4: 1', '5: 1', '5: 1', '5: 2'
        (Measure-MarketMaker @session).Profit | Should -Be 0, 2
        (Measure-MarketMaker Intraday @session -Interval 1h).Start.Hours | Should -Be 22, 8, 16
    }

    It 'reads -At on the clock of the exchange' {
        $positions = $twoDays | Get-TraderInventory -Trader A -At 10:00 -Carry -TimeZone America/New_York

        $positions.Position | Should -Be 0.1, 0.3
        $positions.Time.Hour | Should -Be 15, 15
    }
}
