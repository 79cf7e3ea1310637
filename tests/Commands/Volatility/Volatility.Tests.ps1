BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Trades at a steady pace from 09:30, whose prices have these logarithms.
    function New-Walk([string] $Symbol, [double[]] $Level, [double] $Seconds = 10, [datetime] $Date = '2024-01-02') {
        for ($index = 0; $index -lt $Level.Count; $index++) {
            $time = $Date.AddHours(9.5).AddSeconds($Seconds * $index)
            [pscustomobject] @{ Time = $time; Symbol = $Symbol; Price = 100 * [Math]::Exp($Level[$index]) }
        }
    }

    function Get-Level([int] $Count, [int] $Seed) {
        $random = [random]::new($Seed)
        $level = 0.0
        for ($index = 0; $index -lt $Count; $index++) { ($level += 1e-3 * ($random.NextDouble() - 0.5)) }
    }

    function Assert-Near([double] $Actual, [double] $Expected, [double] $Tolerance = 1e-9) {
        [Math]::Abs($Actual / $Expected - 1) | Should -BeLessThan $Tolerance
    }

    $levels = Get-Level 1081 1
    $alfa = New-Walk ALFA $levels
}

Describe 'Measure-Volatility' {
    It 'adds up the squared returns of the grid and of the trades' {
        $day = $alfa | Measure-Volatility
        $grid = 1..36 | ForEach-Object { [Math]::Pow($levels[30 * $_] - $levels[30 * $_ - 30], 2) }
        $ticks = 1..1080 | ForEach-Object { [Math]::Pow($levels[$_] - $levels[$_ - 1], 2) }

        $day.Symbol, $day.Count, $day.Returns, $day.Status | Should -Be 'ALFA', 1081, 36, 'OK'
        $day.Duration, $day.Interval | Should -Be ([timespan] '03:00'), ([timespan] '00:05')
        Assert-Near $day.RealizedVariance ($grid | Measure-Object -Sum).Sum
        Assert-Near $day.TickVariance ($ticks | Measure-Object -Sum).Sum
        Assert-Near $day.Volatility ([Math]::Sqrt($day.Kernel))
    }

    It 'takes the grid and the bandwidths that it is given' {
        $day = $alfa | Measure-Volatility 10m -KernelLags 4 -SlowScale 7 -WindowScale 1

        $day.Returns, $day.KernelLags, $day.SlowScale, $day.Window | Should -Be 18, 4, 7, 32
        ($alfa | Measure-Volatility -KernelLags 4 -FlatTop).Kernel | Should -Not -Be $day.Kernel
    }

    It 'leaves out the move over a night' {
        $days = $alfa + (New-Walk ALFA $levels.ForEach({ $_ + 0.2 }) -Date 2024-01-03) | Measure-Volatility

        $days.Date.Day | Should -Be 2, 3
        Assert-Near $days[1].Kernel $days[0].Kernel
        Assert-Near $days[1].RealizedVariance $days[0].RealizedVariance
    }

    It 'leaves out the move over a break' {
        $morning = $alfa[0..359]
        $steady = $morning + $alfa[720..1080] | Measure-Volatility -Break 10:30-11:30
        $risen = $morning + (New-Walk ALFA $levels.ForEach({ $_ + 0.2 }))[720..1080] |
            Measure-Volatility -Break 10:30-11:30

        Assert-Near $risen.Kernel $steady.Kernel
        Assert-Near $risen.RealizedVariance $steady.RealizedVariance
    }

    It 'has a signature that passes through the realised variance' {
        $signature = $alfa | Measure-Volatility -Signature

        $signature | Should -HaveCount 12
        Assert-Near $signature.Where({ $_.Interval -eq '00:05' })[0].RealizedVariance `
            ($alfa | Measure-Volatility).RealizedVariance
    }

    It 'forecasts from 42 days, and from no fewer' {
        $enough = New-SimulatedTrade -Count 4200 -Days 42 -AsTape | Measure-Volatility -Forecast
        $few = New-SimulatedTrade -Count 4100 -Days 41 -AsTape | Measure-Volatility -Forecast

        $enough.Days, $enough.Status | Should -Be 42, 'OK'
        $enough.Volatility | Should -BeGreaterThan $enough.Lower
        $enough.Volatility | Should -BeLessThan $enough.Upper
        $few.Volatility | Should -BeNullOrEmpty
        $few.Status | Should -BeLike 'Under 42 days*'
    }

    It 'says why a day has no volatility' {
        $days = $alfa[0..18] + (New-Walk BETA (@(0) * 50)) | Measure-Volatility

        $days.Status | Should -Be 'Too few trades', 'The price never moves'
        $days.Volatility | Should -Be $null, $null
    }
}

Describe 'Measure-Covariance' {
    BeforeAll {
        $double = New-Walk BETA $levels.ForEach({ 2 * $_ })
        $other = New-Walk GAMA (Get-Level 1081 2)
    }

    It 'finds the beta of a symbol that moves twice as far' {
        $pair = $alfa + $double | Measure-Covariance alfa -Method Grid

        $pair.Symbol, $pair.Reference, $pair.Status | Should -Be 'BETA', 'ALFA', 'OK'
        Assert-Near $pair.Beta 2
        Assert-Near $pair.Correlation 1
        Assert-Near $pair.Covariance (2 * ($alfa | Measure-Volatility).RealizedVariance)
    }

    It 'says which symbol moves first, and by how long' {
        $alfa = New-Walk ALFA $levels -Seconds 1
        $late = New-Walk BETA (@(0) * 20 + $levels[0..1060]) -Seconds 1

        ($alfa + $late | Measure-Covariance).LeadSeconds | Should -Be 20
        ($alfa + $late | Measure-Covariance -Reference ALFA).LeadSeconds | Should -Be -20
        ($alfa + $late | Measure-Covariance -MaximumLead 0).LeadSeconds | Should -BeNullOrEmpty
    }

    It 'measures each pair once, or each symbol against the reference' {
        $all = $alfa + $double + $other

        $all | Measure-Covariance | ForEach-Object { "$($_.Symbol) $($_.Reference)" } |
            Should -Be 'ALFA BETA', 'ALFA GAMA', 'BETA GAMA'
        ($all | Measure-Covariance -Reference BETA).Symbol | Should -Be 'ALFA', 'GAMA'
    }

    It 'names a file without symbols after itself' {
        $alfa | Select-Object Time, Price | Export-Trade "$TestDrive/fund.csv"
        $other | Select-Object Time, Price | Export-Trade "$TestDrive/share.csv"
        $pair = Import-Trade "$TestDrive/fund.csv", "$TestDrive/share.csv" -AsTape | Measure-Covariance fund

        $pair.Symbol, $pair.Reference | Should -Be 'share', 'fund'
        Assert-Near $pair.Covariance ($alfa + $other | Measure-Covariance).Covariance
    }

    It 'says when two symbols never trade at the same time' {
        $pair = $alfa[0..499] + $other[600..1080] | Measure-Covariance

        $pair.Covariance | Should -BeNullOrEmpty
        $pair.Status | Should -Be 'Too few trades at the same time'
    }

    It 'warns when there is no pair' {
        "$($alfa | Measure-Covariance 3>&1)" | Should -BeLike 'No two symbols trade on the same day*'
        "$($alfa + $other | Measure-Covariance NONE 3>&1)" | Should -BeLike "*both 'NONE' and another symbol*"
    }
}

Describe 'Find-PriceJump -Method LeeMykland' {
    It 'reports a jump at the last trade of its interval, with a band that excludes it' {
        $jumping = New-Walk ALFA (0..1080).ForEach({ $levels[$_] + ($_ -gt 910 ? 0.03 : 0) })
        $jump = $jumping | Find-PriceJump -Method LeeMykland
        $row = ($jumping | Find-PriceJump -Method LeeMykland -PerTrade)[930]

        $jump.Index, $jump.Direction, "$($jump.Kind)" | Should -Be 930, 1, 'Permanent'
        $row.JumpKind | Should -Be Permanent
        $row.Price | Should -BeGreaterThan $row.UpperBand
        $alfa | Find-PriceJump -Method LeeMykland | Should -BeNullOrEmpty
    }
}

Describe 'Parameters that cannot be met' {
    It 'are refused in <_>' -ForEach @(
        'Measure-Volatility 2d', 'Measure-Volatility 1m -Signature', 'Measure-Volatility -Signature -Forecast'
        'Measure-Volatility -Forecast -SlowScale 5', 'Measure-Covariance -Interval 1m'
        'Measure-Covariance -Method Grid -MaximumLead 1s', 'Measure-Covariance -Method Grid -Interval 2d'
        'Find-PriceJump -Window 20', 'Find-PriceJump -Method LeeMykland -Interval 2d'
    ) {
        $command = [scriptblock]::Create("@() | $_")

        $command | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}
