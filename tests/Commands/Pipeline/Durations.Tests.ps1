BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $trade = @{ Time = '2024-03-14T10:00:01'; Price = 10.1 }
    $quote = @{ Time = '2024-03-14T10:00:00'; Bid = 10; Ask = 10.1 }
}

Describe 'A duration' {
    It 'means what was typed in <Typed>' -ForEach @(
        @{ Typed = '100us'; Expected = '00:00:00.0001' }
        @{ Typed = '1.5us'; Expected = '00:00:00.0000015' }
        @{ Typed = '70000us'; Expected = '00:00:00.07' }
        @{ Typed = '500ns'; Expected = '00:00:00.0000005' }
        @{ Typed = '0.5s'; Expected = '00:00:00.5' }
        @{ Typed = '5s'; Expected = '00:00:05' }
        @{ Typed = '1d'; Expected = '1.00:00:00' }
        @{ Typed = '1.5D'; Expected = '1.12:00:00' }
        @{ Typed = '1e-3'; Expected = '00:00:00.001' }
        @{ Typed = '10'; Expected = '00:00:10' }
        @{ Typed = '24:00:00'; Expected = '1.00:00:00' }
        @{ Typed = '00:05:00.25'; Expected = '00:05:00.25' }
        @{ Typed = '([decimal] 2.5)'; Expected = '00:00:02.5' }
        @{ Typed = '([timespan] "1.02:00:00")'; Expected = '1.02:00:00' }
    ) {
        $result = & ([scriptblock]::Create("`$trade | Measure-Liquidity `$quote -Horizon $Typed"))
        $result.Horizon | Should -Be ([timespan] $Expected)
    }

    It 'is refused, with the cure, where the unit of <Value> may have been lost' -ForEach @(
        @{ Value = 100us; Cure = "*'100us' or '100s'*" }
        @{ Value = 1d; Cure = "*'1d' or '1s'*" }
    ) {
        { $trade | Merge-Trade -Interval $Value } | Should -Throw $Cure
    }

    It 'is refused where it is finer than a stamp, or has no known unit' {
        { $trade | Merge-Trade -Interval 1ns } | Should -Throw '*100ns*'
        { $trade | Merge-Trade -Interval 1y } | Should -Throw "*'1y' is not a duration*"
    }

    It 'is read in one of our ways by every parameter that takes a time span' {
        $parameters = (Get-Command -Module MarketMicro).Parameters.Values | Where-Object ParameterType -EQ ([timespan])
        $parameters | Should -Not -BeNullOrEmpty
        foreach ($parameter in $parameters) {
            $parameter.Attributes.Where({ $_ -is [Management.Automation.ArgumentTransformationAttribute] }) |
                Should -HaveCount 1
        }
    }
}
