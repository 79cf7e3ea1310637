BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $WarningPreference = 'SilentlyContinue'

    # The nth weekday of a quiet symbol, with a trade a minute. The kept history was made of the first eight.
    function New-Day([int] $Day, [int] $Times = 1) {
        $open = ([datetime] '2024-01-01T10:00').AddDays($Day + 2 * [Math]::Floor($Day / 5))
        foreach ($minute in 0..179) {
            [pscustomobject] @{
                Time = $open.AddMinutes($minute); Symbol = 'ALFA'; Price = 50 + 0.01 * (($minute * 7 + $Day) % 13)
                Size = $Times * (100 + 10 * ($Day % 3))
            }
        }
    }

    $past = 0..7 | ForEach-Object { New-Day $_ }
    $busy = New-Day 8 -Times 6
}

Describe 'Find-MarketAnomaly' {
    BeforeEach { $state = "$TestDrive/$(New-Guid).json" }

    It 'tells a day of six times the sizes in a sentence' {
        $found = $past + $busy | Find-MarketAnomaly

        $found.Symbol, $found.Kind, $found.Observed, $found.Usual, $found.Status |
            Should -Be ALFA, Volume, 129600, 19800, OK
        $found.Explanation | Should -BeLike 'Volume from 10:00 to 12:59 was 129,600, against 19,800 on a usual day*'
    }

    It 'finds a wide spread in quotes that are given apart' {
        $trades = $past + (New-Day 8)
        $quotes = foreach ($trade in $trades) {
            $half = $trade.Time.Day -eq 11 ? 0.5 : 0.1
            @{ Time = $trade.Time.AddSeconds(-1); Symbol = 'ALFA'; Bid = 50.06 - $half; Ask = 50.06 + $half }
        }

        ($trades | Find-MarketAnomaly -Quote $quotes).Kind | Should -Be Spread
    }

    It 'says when there is too little history' {
        $busy | Find-MarketAnomaly -WarningVariable warnings | Should -BeNullOrEmpty

        "$warnings" | Should -BeLike '*too little history*not judged*'
    }

    It 'finds with a history what one run finds, and counts a day once' {
        $past | Find-MarketAnomaly -StatePath $state | Should -BeNullOrEmpty

        $busy | Find-MarketAnomaly -StatePath $state | Should -Be ($past + $busy | Find-MarketAnomaly)
        $busy | Find-MarketAnomaly -StatePath $state -WarningVariable warnings | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*passed over*'
    }

    It 'gives its findings again after a run that died while it gave them' {
        $past | Find-MarketAnomaly -StatePath $state

        { $busy | Find-MarketAnomaly -StatePath $state | ForEach-Object { throw 'killed' } } | Should -Throw killed

        ($busy | Find-MarketAnomaly -StatePath $state).Kind | Should -Be Volume
    }

    It 'opens a history of version 1' {
        Copy-Item "$PSScriptRoot/history-version-1.json" $state

        $busy | Find-MarketAnomaly -StatePath $state | Should -Be ($past + $busy | Find-MarketAnomaly)
    }

    It 'refuses with <Id> a history that has <Change>, and leaves it alone' -ForEach @(
        @{ Id = 'StateFileNewer'; Old = '"version": *1'; Change = '"version": 2' }
        @{ Id = 'StateFileDamaged'; Old = '"checksum": *\d+'; Change = '"checksum": 7' }
        @{ Id = 'InvalidParameter'; Old = 'no session'; Change = '-Continuous' }
    ) {
        $text = (Get-Content "$PSScriptRoot/history-version-1.json" -Raw) -replace $Old, $Change
        Set-Content $state $text -NoNewline

        { $busy | Find-MarketAnomaly -StatePath $state } | Should -Throw -ErrorId "$Id,*"

        Get-Content $state -Raw | Should -Be $text
    }
}

Describe 'samples/Find-NightlyAnomaly.ps1' {
    It 'exits with 2 for findings, which it logs and reports, with 0 for none, and with 1 when it fails' {
        $run = {
            $null = & "$Root/samples/Find-NightlyAnomaly.ps1" "$TestDrive/day.csv" "$TestDrive/history.json" `
                "$TestDrive/findings.csv" "$TestDrive/day.html" 2>&1
            $LASTEXITCODE
        }

        $past | Export-Trade "$TestDrive/day.csv"
        & $run | Should -Be 0
        $busy | Export-Trade "$TestDrive/day.csv"
        & $run | Should -Be 2
        Get-Content "$TestDrive/day.html" -Raw | Should -BeLike '*was 129,600*'
        & $run | Should -Be 0
        Set-Content "$TestDrive/day.csv" 'Some,Other', 'kind,file'
        & $run | Should -Be 1

        (Import-Csv "$TestDrive/findings.csv").Kind | Should -Be Volume
    }
}
