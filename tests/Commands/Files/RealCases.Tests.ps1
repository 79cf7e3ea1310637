BeforeDiscovery {
    $table = "$env:MARKETMICRO_DATA/faults/cases.tsv"
    $cases = if ($env:MARKETMICRO_DATA) {
        Get-Content $table | Select-Object -Skip 1 | ForEach-Object {
            $kind, $pipeline, $expected = $_ -split "`t"
            @{ Kind = $kind; Pipeline = $pipeline; Expected = $expected }
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Whether a pipeline's output is what one alternative asks for: 'refused', 'warns', or the first row's values.
    function Test-Outcome([object[]] $Output, [string] $Wanted) {
        $errors = @($Output.Where({ $_ -is [Management.Automation.ErrorRecord] }))
        $warnings = @($Output.Where({ $_ -is [Management.Automation.WarningRecord] }))
        $rows = @($Output.Where({ $_ -is [MarketMicro.Trade] -or $_ -is [MarketMicro.Quote] }))
        if ($Wanted -eq 'refused') { return $errors -and -not $rows }
        if ($Wanted -eq 'warns') { return [bool] $warnings }
        if ($errors -or -not $rows) { return $false }

        foreach ($claim in $Wanted -split ' ') {
            $name, $value = $claim -split '=', 2
            $actual = $name -eq 'rows' ? $rows.Count : $rows[0].$name
            if ($actual -is [datetime]) { $actual = $actual.ToString('yyyy-MM-ddTHH:mm:ss.FFFFFFFK') }
            if ($value -eq '' ? $null -ne $actual : $actual -ne $value) { return $false }
        }
        $true
    }
}

Describe 'A file in the likeness of a real one' -Skip:(-not $cases) {
    BeforeAll { Push-Location "$env:MARKETMICRO_DATA/faults" }
    AfterAll { Pop-Location }

    It '<Kind>: <Pipeline>' -ForEach ($cases ?? @{}) {
        $ErrorActionPreference = 'Continue'
        $output = @(try { & ([scriptblock]::Create($Pipeline)) 2>&1 3>&1 6> $null } catch { $_ })

        ($Expected -split ' or ').Where({ Test-Outcome $output $_ }) |
            Should -Not -BeNullOrEmpty -Because "$Expected is wanted, and $($output | Select-Object -First 3) came"
    }
}

Describe "Databento's own DBN file" {
    It 'of <_> holds two trades' -ForEach 'trades', 'tbbo' {
        $trades = Import-Trade (Get-RealFile "binary/test_data.$_.dbn.zst")

        $trades | Should -HaveCount 2
        $trades[0].Time.ToString('o') | Should -Be '2020-12-28T13:00:00.0988219Z'
        $trades[0].Symbol, $trades[0].Price, $trades[0].Size, $trades[0].Sign | Should -Be 'ESH1', 3720.25, 5, -1
    }

    It 'of <_> holds quotes' -ForEach 'tbbo', 'mbp-1', 'mbp-10' {
        $quotes = Import-Quote (Get-RealFile "binary/test_data.$_.dbn.zst")

        $quotes | Should -HaveCount 2
        $quotes[0].Bid, $quotes[0].Ask | Should -Be 3720.25, 3720.5
    }
}
