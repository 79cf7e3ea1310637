BeforeDiscovery { $methods = 'Permutation', 'Asymptotic', 'Bootstrap' }

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $trades = New-SimulatedTrade -Model MarkovSpread -Count 120 -Days 2 -Symbol A, B

    function New-Quote([double[]] $Ask) {
        $time = [datetime] '2024-01-02 10:00'
        $Ask | ForEach-Object { $time = $time.AddSeconds(1); @{ Time = $time; Bid = 10; Ask = $_ } }
    }
}

Describe 'Test-MarkovProperty -Method <_>' -ForEach $methods {
    BeforeAll { $method = $_ }

    It 'gives one result for each symbol and lag, from rows and tapes alike' {
        $tape = New-SimulatedTrade -Model MarkovSpread -Count 120 -Days 2 -Symbol A, B -AsTape

        $tests = $trades | Test-MarkovProperty $method -Lag 1, 3

        $tests | ForEach-Object { "$($_.Symbol) $($_.Lag) $($_.Count)" } |
            Should -Be 'A 1 116', 'A 3 112', 'B 1 116', 'B 3 112'
        $tape | Test-MarkovProperty $method -Lag 1, 3 | ConvertTo-Csv | Should -Be ($tests | ConvertTo-Csv)
    }

    It 'gives the reason for <Case>' -ForEach @(
        @{ Case = 'a constant spread'; Ask = @(10.01) * 50; Status = '*constant' }
        @{ Case = 'one change'; Ask = @(10.01) * 25 + @(10.02) * 25; Status = 'Fewer than 30 pairs*' }
        @{ Case = 'crossed quotes'; Ask = @(9.99, 9.98) * 25; Status = '*crossed*' }
        @{ Case = 'evenly spaced changes'; Ask = @(10.01, 10.02) * 25; Status = 'All durations are equal' }
    ) {
        $test = New-Quote $Ask | Test-MarkovProperty $method

        $test.Status | Should -BeLike $Status
        $test.Statistic, $test.CriticalValue, $test.PValue, $test.Rejected | Should -Be $null, $null, $null, $null
    }
}

Describe 'Test-MarkovProperty' {
    It 'runs all three methods on <_> with no options' -ForEach 'ibm-1990', 'taq-quotes' {
        $quotes = Import-Quote (Get-RealFile "quotes/$_.csv") -AsTape

        $tests = 'Permutation', 'Asymptotic', 'Bootstrap' | ForEach-Object { $quotes | Test-MarkovProperty $_ }

        $tests.Rejected | Should -Be $true, $true, $true
        $tests.PValue[0, 2] | Should -Be 0.001, 0.01
        $tests[1].Status | Should -BeLike 'Unreliable*'
    }

    It 'takes durations as objects, from CSV and deserialised, with the result of the quotes' {
        $expected = $trades | Test-MarkovProperty | ConvertTo-Csv
        $durations = $trades | Get-SpreadDuration
        $durations | Export-Clixml "$TestDrive/durations.xml"

        $durations | Test-MarkovProperty | ConvertTo-Csv | Should -Be $expected
        Test-MarkovProperty -InputObject $durations | ConvertTo-Csv | Should -Be $expected
        $durations | ConvertTo-Csv | ConvertFrom-Csv | Test-MarkovProperty | ConvertTo-Csv | Should -Be $expected
        Import-Clixml "$TestDrive/durations.xml" | Test-MarkovProperty | ConvertTo-Csv | Should -Be $expected
    }

    It 'pairs no durations across one that was taken out' {
        $durations = $trades | Get-SpreadDuration | Select-Object -First 50

        $durations[0..19 + 21..49] | Test-MarkovProperty | Select-Object -ExpandProperty Count | Should -Be 47
    }

    It 'tests a series that -Property names' {
        $series = $trades |
            Select-Object Time, Symbol, @{ Name = 'Ticks'; Expression = { [math]::Round(100 * ($_.Ask - $_.Bid)) } }

        ($series | Test-MarkovProperty -Property Ticks).PValue | Should -Be ($trades | Test-MarkovProperty).PValue
    }

    It 'gives the same results on one core as on four' {
        $script = {
            param([string] $Root)
            Import-Module "$Root/MarketMicro.psd1"
            $tape = New-SimulatedTrade MarkovSpread 3500 -AsTape
            'Permutation', 'Bootstrap' | ForEach-Object { $tape | Test-MarkovProperty $_ -Replicates 30 } |
                ConvertTo-Csv | Out-String
        }
        $before = $env:DOTNET_PROCESSOR_COUNT
        try {
            $one, $four = foreach ($cores in 1, 4) {
                $env:DOTNET_PROCESSOR_COUNT = $cores
                Start-Job $script -ArgumentList $Root | Receive-Job -Wait -AutoRemoveJob
            }
        }
        finally { $env:DOTNET_PROCESSOR_COUNT = $before }

        $one | Should -Match 'Bootstrap'
        $four | Should -BeExactly $one
    }

    It 'says when the replicates cannot reach the significance' {
        ($trades | Test-MarkovProperty -Replicates 9)[0].Status | Should -BeLike 'Too few replicates*'
    }

    It 'warns that tied durations spoil the bootstrap' {
        $coarse = New-SimulatedTrade MarkovSpread 300 -Setting @{ Resolution = 120 }

        ($coarse | Test-MarkovProperty Bootstrap).Status | Should -BeLike '*tied'
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'trades without quotes'; Id = 'MissingColumn'; Run = { New-SimulatedTrade | Test-MarkovProperty } }
        @{ Case = 'an unknown column'; Id = 'MissingColumn'; Run = { $trades | Test-MarkovProperty -Property Depth } }
        @{ Case = 'an unused bandwidth'; Id = 'InvalidParameter'; Run = { Test-MarkovProperty -BandwidthFactor 2 } }
        @{
            Case = 'a threshold for durations'; Id = 'InvalidParameter'
            Run = { $trades | Get-SpreadDuration | Test-MarkovProperty -Threshold 0.02 }
        }
    ) {
        $Run | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Get-SpreadDuration' {
    It 'finds eighths and positive durations in quotes that were cut to cents' {
        $durations = Import-Quote (Get-RealFile quotes/ibm-1990.csv) -AsTape | Get-SpreadDuration |
            Select-Object -First 2000

        $durations.Spread | Sort-Object -Unique | Select-Object -First 4 | Should -Be 0.125, 0.25, 0.375, 0.5
        ($durations.Duration | Measure-Object -Minimum).Minimum | Should -Be 1
        ($durations.AdjustedDuration | Measure-Object -Minimum).Minimum | Should -BeGreaterThan 0
    }

    It 'keeps to the session' {
        ($trades | Get-SpreadDuration -SessionStart 11:00 -SessionEnd 12:00).Time.Hour |
            Sort-Object -Unique | Should -Be 11
    }

    It 'warns of a symbol without durations' {
        New-Quote 10.01, 10.01 | Get-SpreadDuration -WarningVariable warned 3> $null | Should -BeNullOrEmpty
        "$warned" | Should -Be 'The spread is constant.'
    }
}

Describe 'Test-UnitRoot' {
    It 'tells wandering prices from a stationary spread' {
        $tests = New-SimulatedTrade -Model MarkovSpread -Count 5000 -AsTape | Test-UnitRoot

        $tests.Series | Should -Be LogBid, LogAsk, Spread
        $tests.Rejected | Should -Be $false, $false, $true
    }

    It 'gives the reason for <Status>' -ForEach @(
        @{ Status = 'The spread is constant'; Rows = { New-SimulatedTrade MarkovSpread -Setting @{ Levels = 1 } } }
        @{ Status = 'No usable quotes*'; Rows = { New-Quote (@(9.99) * 50) } }
        @{ Status = 'Fewer than 20 values'; Rows = { New-Quote 10.01, 10.02 } }
    ) {
        $test = (& $Rows | Test-UnitRoot)[-1]

        $test.Status | Should -BeLike $Status
        $test.Statistic | Should -BeNullOrEmpty
    }

    It 'tests named columns without times, at the lag given' {
        $tests = 1..100 | ForEach-Object { @{ Line = $_; Noise = $_ * $_ * $_ % 17 } } |
            Test-UnitRoot Line, Noise -Lag 2

        $tests.Lag | Should -Be 2, 2
        $tests.Rejected | Should -Be $null, $true
    }
}
