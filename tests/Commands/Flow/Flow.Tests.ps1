BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    function Get-Expected([string] $Name) { Import-Csv (Get-RealFile "expected/$Name.csv") }
    function Import-Ibm { Import-Trade (Get-RealFile quotes/ibm-1990.csv) -AsTape }
    function Import-Amazon { Import-Trade (Get-RealFile signed/nasdaq-amzn.csv) -Column @{ Sign = 'TrueSign' } -AsTape }

    function Assert-Near([psobject] $Actual, [psobject] $Expected, [string[]] $Name, [double] $Tolerance) {
        foreach ($one in $Name) {
            [Math]::Abs($Actual.$one / $Expected.$one - 1) | Should -BeLessThan $Tolerance -Because $one
        }
    }

    $hours = @{ SessionStart = '09:30'; SessionEnd = '16:00' }
}

Describe 'The values of other packages' {
    It 'are met by ACD with <_> waits' -ForEach 'Exponential', 'Weibull' {
        $expected = Get-Expected acd | Where-Object Case -EQ Maximum | Where-Object Distribution -EQ $_
        $fit = Import-Trade (Get-RealFile durations/acdm-share.csv) -AsTape |
            Measure-TradeClustering Acd -Distribution $_

        $fit.Observations | Should -Be $expected.Durations
        Assert-Near $fit $expected Omega, Alpha, Beta 5e-5
        Assert-Near $fit $expected LogLikelihood 1e-9
    }

    It 'are met by Hawkes' {
        $expected = (Get-Expected hawkes)[0]
        $fit = Import-Amazon | Measure-TradeClustering -AsPrinted @hours

        $fit.Observations | Should -Be $expected.Events
        Assert-Near $fit $expected Mu, Alpha, Beta, LogLikelihood 5e-5
    }

    It 'are met by PIN, from counts and from trades' {
        $expected = (Get-Expected pin)[0]
        foreach ($fit in (Get-Expected pin-counts | Measure-InformedTrading),
            (Import-Ibm | Measure-InformedTrading @hours)) {
            Assert-Near $fit $expected Pin, Alpha, Delta, Mu, EpsilonBuy, EpsilonSell 5e-5
            Assert-Near $fit $expected LogLikelihood 1e-9
        }
    }

    It 'are met by VPIN' {
        $buckets = Import-Ibm | Measure-InformedTrading Vpin @hours
        $buckets.Count | Should -Be 3150
        foreach ($expected in Get-Expected vpin) {
            $bucket = $buckets[$expected.Bucket - 1]
            $bucket.LastBar | Should -Be ([datetime] $expected.LastBar)
            Assert-Near $bucket $expected ($expected.Vpin ? 'BuyVolume', 'Vpin' : 'BuyVolume') 1e-9
        }
    }

    It 'are met by <Method> on <File>' -ForEach @(
        'Hasbrouck', 'Mrr', 'GlostenHarris', 'Kyle', 'Amihud' | ForEach-Object { @{ Method = $_; File = 'ibm-1990' } }
        'Mrr', 'GlostenHarris', 'Kyle' | ForEach-Object { @{ Method = $_; File = 'nasdaq-amzn' } }
    ) {
        $names = @{
            Rows = 'Observations'; Impact0 = 'ImmediateBps'; Impact1 = 'Response1Bps'; Impact5 = 'Response5Bps'
            Impact20 = 'Response20Bps'; ImpactLimit = 'PermanentBps'
        }
        $expected = @{}
        Get-Expected impact |
            Where-Object { $_.File -eq $File -and $_.Model -eq $Method -and $_.Name -cnotmatch 'On' } |
            ForEach-Object { $expected[$names[$_.Name] ?? $_.Name] = $_.Value }
        $tape = $File -eq 'ibm-1990' ? (Import-Ibm) : (Import-Amazon)
        $impact = $tape | Measure-FlowImpact $Method -AsPrinted:($Method -notin 'Kyle', 'Amihud') @hours

        $expected.Count | Should -BeGreaterThan 1
        Assert-Near $impact $expected $expected.Keys 1e-9
    }
}

Describe 'Too little to go by' {
    It 'gives null and a reason in <_>' -ForEach @(
        'Hasbrouck', 'Mrr', 'GlostenHarris', 'Kyle', 'Amihud' | ForEach-Object { "Measure-FlowImpact $_" }
        'Measure-InformedTrading Pin', 'Measure-InformedTrading Vpin'
        'Measure-TradeClustering Hawkes', 'Measure-TradeClustering Acd'
    ) {
        $command, $method = -split $_
        foreach ($count in 1, 3, 300) {
            $result = 1..$count | ForEach-Object {
                @{ Time = ([datetime] '2024-03-04 10:00').AddSeconds(20 * $_); Price = 10; Size = 5 }
            } | & $command $method

            $result.Status | Should -Match '^(Too few|Constant|No |Coarse)'
            $result.psobject.Properties.Value.Where({ $_ -is [double] }) | Should -BeNullOrEmpty
        }
    }
}

Describe 'Daily counts' {
    It 'are refused where one is <_>' -ForEach -3, 2.5 {
        $row = @{ Date = '2024-03-04'; Buys = $_; Sells = 4 }
        { $row | Measure-InformedTrading } | Should -Throw "*'Buys'*not a number of trades*"
    }
}
