BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Sweeps of three prices that go up and down by turns, five seconds apart.
    function New-Sweep([int] $Count, [double] $Milliseconds) {
        foreach ($order in 1..$Count) {
            $side = $order % 2 ? 1 : -1
            foreach ($fill in 0..2) {
                $time = ([datetime] '2024-03-14T10:00:00').AddSeconds(5 * $order).AddMilliseconds($fill * $Milliseconds)
                [pscustomobject] @{ Time = $time.ToString('o'); Price = 100 + $side * ($fill - 0.5); Size = 10 }
            }
        }
    }
}

Describe 'Merge-Trade -Order' {
    It 'merges fills that have stamps of their own, and says how far apart' {
        $output = New-Sweep 20 2 | Merge-Trade -Order -Verbose 4>&1
        $orders = $output.Where({ $_ -is [MarketMicro.Trade] })
        $orders.TradeCount | Should -Be (@(3) * 20)
        $orders[0].Price | Should -Be 100.5
        $output.Message | Should -Contain '2024-03-14: 60 trades are 20 orders, whose fills are at most 3 ms apart.'
        New-Sweep 20 2 | Merge-Trade | Should -HaveCount 60
    }

    It 'does not go with an interval' {
        { New-Sweep 1 0 | Merge-Trade -Order -Interval 1s } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'Newest-first input' {
    BeforeAll {
        $rows = New-Sweep 4 0
        $expected = ($rows | Invoke-RollSign -Method Tick).Sign
        [array]::Reverse($expected)
        $rows[-1..-12] | Export-Csv "$TestDrive/newest.csv"
    }

    It 'is signed as if it were oldest first, and stays in its order' {
        $signed = Import-Csv "$TestDrive/newest.csv" | Invoke-RollSign -Method Tick
        $signed.Price | Should -Be $rows[-1..-12].Price
        $signed.Sign | Should -Be $expected
    }

    It 'is turned round once in a chain of commands' {
        $tape = Import-Trade "$TestDrive/newest.csv" -AsTape | Invoke-RollSign | Invoke-RollSign -Method Tick
        $tape.GetRows().Sign | Should -Be $expected
    }
}
