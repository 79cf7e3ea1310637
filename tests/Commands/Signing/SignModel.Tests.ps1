BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # A market with a habit that the default cannot know: large trades are on the side that prices deny.
    function New-Market([int] $Seed) {
        $random = [random]::new($Seed)
        foreach ($trade in New-SimulatedTrade -Count 3000 -Seed $Seed -Setting @{ TickSize = 0.25 }) {
            $sign = $random.NextDouble() -lt 0.3 ? -$trade.TrueSign : $trade.TrueSign
            [pscustomobject] @{
                Time = $trade.Time; Price = $trade.Price; Size = $sign -eq $trade.TrueSign ? 7 : 900; Taker = $sign
            }
        }
    }

    function Measure-Accuracy([object[]] $Signed) { $Signed.Where({ $_.Sign -eq $_.Taker }).Count / $Signed.Count }

    $week = New-Market 1
    $years = New-Market 2
    $model = $week | New-SignModel "$TestDrive/model.json" -Column @{ Sign = 'Taker' }
}

Describe 'New-SignModel' {
    It 'learns a habit, and says so from trades that it did not train on' {
        $model.Count, $model.TestCount, $model.Adapted, $model.Status | Should -Be 3000, 600, $true, OK
        $model.Accuracy | Should -BeGreaterThan ($model.DefaultAccuracy + 0.1)
        $model.DefaultAccuracy | Should -BeLessThan 0.8
    }

    It 'saves what signs other trades better, also with -Causal' {
        Measure-Accuracy ($years | Invoke-RollSign -Model $model) | Should -BeGreaterThan ($model.Accuracy - 0.05)
        Measure-Accuracy ($years | Invoke-RollSign -Model $model.Path -Causal) |
            Should -BeGreaterThan ((Measure-Accuracy ($years | Invoke-RollSign -Causal)) + 0.1)
    }

    It 'keeps the weights where the later trades show no gain' {
        $honest = $week[2400..2999] | Invoke-RollSign | Select-Object Time, Price, Size, @{ N = 'Taker'; E = 'Sign' }

        $kept = $week[0..2399] + $honest | New-SignModel "$TestDrive/kept.json" -Column @{ Sign = 'Taker' }

        $kept.Adapted | Should -BeFalse
        $kept.Status | Should -BeLike 'No gain*'
        ($years | Invoke-RollSign -Model $kept).BuyProbability | Should -Be ($years | Invoke-RollSign).BuyProbability
    }

    It 'learns from quotes, leaves out trades at the midpoint, and writes nothing with -WhatIf' {
        $quoted = $week[0..699] | Select-Object Time, Price, Size,
        @{ N = 'Bid'; E = { $_.Price - ($_.Taker -gt 0 -or $_.Size -eq 900 ? 0.25 : 0) } },
        @{ N = 'Ask'; E = { $_.Price + ($_.Taker -lt 0 -or $_.Size -eq 900 ? 0.25 : 0) } }
        $quoted += $week[700..999] | Select-Object Time, Price, Size, @{ N = 'Bid'; E = 'Price' },
        @{ N = 'Ask'; E = { $_.Price + 0.25 } }

        $report = $quoted | New-SignModel "$TestDrive/none.json" -WhatIf

        $report.Count | Should -Be (300 + $week[0..699].Where({ $_.Size -eq 7 }).Count)
        "$TestDrive/none.json" | Should -Not -Exist
    }

    It 'takes no guess for a true sign' {
        { $week | Invoke-RollSign | New-SignModel "$TestDrive/guess.json" } |
            Should -Throw '*-Column*-Quote*' -ErrorId 'MissingColumn,*'
    }
}

Describe 'A model file' {
    It 'that is <Kind> gets the error <Id>' -ForEach @(
        @{ Kind = 'cut short'; Id = 'StateFileDamaged'; Change = { $_.Substring(0, 5000) } }
        @{ Kind = 'changed'; Id = 'StateFileDamaged'; Change = { $_ -replace '(?<="weights":".{99}).{4}', 'AAAA' } }
        @{ Kind = 'foreign'; Id = 'StateFileDamaged'; Change = { $_ -replace 'SignModel', 'IntensityState' } }
        @{ Kind = 'a table'; Id = 'StateFileDamaged'; Change = { 'Time,Price' } }
        @{ Kind = 'newer'; Id = 'StateFileNewer'; Change = { $_ -replace '"version":1', '"version":2' } }
    ) {
        Get-Content $model.Path -Raw | ForEach-Object $Change | Set-Content "$TestDrive/bad.json"

        { $years | Invoke-RollSign -Model "$TestDrive/bad.json" } | Should -Throw '*model file*' -ErrorId "$Id,*"
    }

    It 'of version 1 signs as it did' {
        $signed = Import-Trade "$Root/samples/trades.csv" -Symbol ALFA |
            Invoke-RollSign -Model "$PSScriptRoot/model-version-1.json"

        ($signed | Measure-Object BuyProbability -Sum).Sum | Should -BeGreaterThan (774.107 - 0.01)
        ($signed | Measure-Object BuyProbability -Sum).Sum | Should -BeLessThan (774.107 + 0.01)
    }
}

Describe 'The learnt signer' {
    It 'gives the same on one core' {
        $code = "Import-Module '$Root/MarketMicro.psd1'
            (New-SimulatedTrade -Count 20000 -Setting @{ TickSize = 0.25 } | Invoke-RollSign).BuyProbability -join ' '"
        . "$Root/build/Processes.ps1"
        $executable, $options = Get-PowerShellCommand
        try {
            $env:DOTNET_PROCESSOR_COUNT = 1
            & $executable @options -Command $code | Should -BeExactly (& ([scriptblock]::Create($code)))
        }
        finally {
            $env:DOTNET_PROCESSOR_COUNT = $null
        }
    }
}
