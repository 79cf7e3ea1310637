BeforeDiscovery { $methods = 'Order', 'Likelihood', 'Local', 'Global', 'Composite' }

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $net = @{}

    # 007 buys 40 times from 7 while the price rises, is absent for 100 trades, and then sells 40 times.
    $trades = foreach ($step in 0..179) {
        $buyer, $seller = $step -lt 40 ? ('007', '7') : $step -lt 140 ? ('X', 'Y') : ('7', '007')
        [pscustomobject] @{
            Time = ([datetime] '2024-03-01 10:00').AddHours($step); Price = 100 + $step; Size = 5
            Buyer = $buyer; Seller = $seller; Sign = $step % 4 ? 1 : -1
        }
    }
}

Describe 'Split-InventoryPatch -Method <_>' -ForEach $methods {
    BeforeAll { $method = $_ }

    It 'describes two hidden orders that span days, and the pause between them' {
        $buy, $pause, $sell = $trades | Split-InventoryPatch $method -Trader 007 -All

        $buy.Trader, $buy.Start, $buy.End | Should -Be '007', $trades[0].Time, $trades[39].Time
        $buy.FirstIndex, $buy.LastIndex, $buy.TradeCount, $buy.Length, $buy.Direction | Should -Be 0, 39, 40, 40, 1
        $buy.Volume, $buy.NetVolume, $buy.ParticipationRate, $buy.MarketOrderShare | Should -Be 200, 200, 1, 0.75
        $buy.AveragePrice, $buy.PriceMove, $buy.PriceMoveBps, $buy.Status | Should -Be 119.5, 39, 3900, OK
        $pause.Length, $pause.TradeCount, $pause.PriceMove, $pause.Status | Should -Be 100, 0, $null, Inactive
        $sell.TradesBefore, $sell.NetVolume, $sell.MarketOrderShare, $sell.PriceMove | Should -Be 40, -200, 0.25, -39
    }

    It 'segments all 88 real brokers into patches that add up to their net volumes' {
        $file = Get-RealFile brokers/nepse-hrl.csv
        if ($net.Count -eq 0) {
            foreach ($row in Import-Csv $file) { $net[$row.Buyer] += [int] $row.Size; $net[$row.Seller] -= $row.Size }
        }

        $brokers = Import-Trade $file -AsTape | Split-InventoryPatch $method -All | Group-Object Trader

        $brokers.Count | Should -Be 88
        $totals = $brokers | ForEach-Object { ($_.Group | Measure-Object NetVolume, Length -Sum).Sum }
        $totals | Should -Be ($brokers | ForEach-Object { $net[$_.Name], 84708 })
    }

    It 'copes with one trade, a blank party, and a member that only crosses' {
        $patches = @{ Buyer = 'A'; Seller = '' }, @{ Buyer = 'B'; Seller = 'B' } | Split-InventoryPatch $method -All

        $patches.Where({ $_.TradeCount }) | ForEach-Object { "$($_.Trader) $($_.NetVolume)" } | Should -Be 'A 1'
        $patches.Where({ $_.Trader -eq 'B' }).Status | Should -Be Inactive
    }
}

Describe 'Split-InventoryPatch' {
    It 'gives the same patches for legs, all buys before all sells, as for trades' {
        $legs = foreach ($party in @('Buyer', 'B'), @('Seller', 'S')) {
            $leg = @{ n = 'Trader'; e = $party[0] }, @{ n = 'Side'; e = { $party[1] } }
            $trades | Select-Object ('Time', 'Price', 'Size', 'Sign' + $leg)
        }

        $legs | Split-InventoryPatch -All | Should -Be ($trades | Split-InventoryPatch -All)
    }

    It 'gives the same patches for a tape as for its rows' {
        $tape = New-SimulatedTrade -Model Patch -Count 2000 -Symbol ABC, XYZ -AsTape

        $tape | Split-InventoryPatch -All | Should -Be ($tape.GetRows() | Split-InventoryPatch -All)
        ($tape | Split-InventoryPatch -Top 1 | Group-Object Symbol, Trader).Name | Should -Be 'ABC, A', 'XYZ, A'
    }

    It 'takes a patch for directed from <Buys> buys in <Count> with <Options.Keys>: <Directed>' -ForEach @(
        @{ Buys = 9; Count = 12; Options = @{}; Directed = 1 }
        @{ Buys = 8; Count = 12; Options = @{}; Directed = 0 }
        @{ Buys = 9; Count = 9; Options = @{}; Directed = 0 }
        @{ Buys = 8; Count = 12; Options = @{ MinimumShare = 0.6 }; Directed = 1 }
        @{ Buys = 9; Count = 9; Options = @{ MinimumTrades = 9 }; Directed = 1 }
    ) {
        $legs = 1..$Count | ForEach-Object { @{ Trader = 'A'; Side = $_ -le $Buys ? 1 : -1; Size = 0.1; Price = $_ } }

        @($legs | Split-InventoryPatch @Options).Count | Should -Be $Directed
    }

    It 'finds no hidden order of under a second among real brokers' {
        $patches = Import-Trade (Get-RealFile brokers/nepse-hrl.csv) -AsTape | Split-InventoryPatch

        $patches.Count | Should -BeGreaterThan 500
        $patches.Where({ ($_.End - $_.Start).TotalSeconds -lt 1 }) | Should -BeNullOrEmpty
    }

    It 'says when its share of market orders rests on guessed signs' {
        $tape = New-SimulatedTrade -Model Patch -Count 600 -AsTape

        ($tape | Invoke-RollSign | Split-InventoryPatch -Top 1)[0].Status | Should -Be 'Signs from prices'
    }

    It 'warns of a member that is not there' {
        $trades | Split-InventoryPatch -Trader 07 -WarningVariable warning 3> $null | Should -BeNullOrEmpty
        $warning | Should -Match "'07' has no trades"
    }

    It 'reports a blank size and leaves its row out' {
        $rows = 'Buyer,Seller,Size', 'A,B,5', 'A,B,', 'A,B,2' | ConvertFrom-Csv

        ($rows | Split-InventoryPatch -Trader A -All -ErrorVariable problem 2> $null).TradeCount | Should -Be 2
        $problem | Get-ErrorId | Should -Be MissingValue
    }

    It 'lists the columns when no member is among them' {
        { New-SimulatedTrade | Split-InventoryPatch } |
            Should -Throw -ErrorId 'MissingColumn,*' '*Buyer and Seller*TrueSign*'
    }
}

Describe 'Compare-InventoryPatch' {
    BeforeAll {
        $tape = New-SimulatedTrade -Model Patch -Count 5000 -Setting @{ InactiveScale = 30 } -AsTape
        $local, $composite = 'Local', 'Composite' | ForEach-Object { , @($tape | Split-InventoryPatch $_ -Trader A) }
    }

    It 'finds a segmentation equal to itself' {
        $same = Compare-InventoryPatch $composite $composite

        $same.LocalJaccard, $same.GlobalJaccard, $same.Nesting, $same.CutDistance | Should -Be 1, 1, 1, 0
    }

    It 'takes patches from a file or a job' {
        $serializer = [Management.Automation.PSSerializer]
        $fromJob = $serializer::Deserialize($serializer::Serialize($composite))
        $fromFile = Use-Culture de-DE { $local | ConvertTo-Csv | ConvertFrom-Csv }

        $fromJob | Compare-InventoryPatch $fromFile | Should -Be (Compare-InventoryPatch $local $composite)
    }

    It 'takes an empty side, and refuses what is no segmentation' {
        (Compare-InventoryPatch $null $local).Status | Should -Be 'No reference patches'
        { Compare-InventoryPatch $trades $local } | Should -Throw -ErrorId 'MissingColumn,*'
        { Compare-InventoryPatch ($local + $composite) $local } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}
