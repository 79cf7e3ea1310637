BeforeDiscovery {
    $hasBrowser = [bool] (Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore)

    # A page is the same whichever PowerShell wrote it, so the oldest spares itself the browser.
    $browses = @(if ($PSVersionTable.PSVersion -ge '7.5') { @{ Widths = '1280,390' } })
}

BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Reports in a browser <Widths> wide' -ForEach $browses -AllowNullOrEmptyForEach -Skip:(-not $hasBrowser) {
    BeforeAll {
        $WarningPreference = 'SilentlyContinue'
        . "$PSScriptRoot/Pages.ps1"
        $symbol = '</script><script>document.title="run"</script><img src=x>'
        $Pages.hostile = {
            $trades = New-SimulatedTrade -Symbol $symbol, B -AsTape
            $trades | Invoke-RollSign
            $trades | Measure-TradeIntensity
        }
        $paths = foreach ($name in $Pages.Keys) { & $Pages[$name] | Export-MarketReport "$TestDrive/$name.html" }

        $browser = Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore | Select-Object -First 1
        $reader = "$Root/artifacts/bin/MarketMicro.Browser/release/MarketMicro.Browser.dll"
        $seen = dotnet $reader $browser.Source $Widths @($paths.FullName) | ConvertFrom-Json
        function Get-Seen([string] $Name) { $seen.Where({ $_.Page -eq "$Name.html" }) }
    }

    It 'open without an error or a request' {
        $seen.Count | Should -Be (2 * $Pages.Count)
        $seen.Errors + $seen.Requests | Should -BeNullOrEmpty
    }

    It 'have nothing clipped, overlapping or blank, zoomed or not' {
        $seen | Where-Object Page -NE hostile.html | ForEach-Object { $_.Faults + $_.ZoomedFaults } |
            Should -BeNullOrEmpty
    }

    It 'show every chart with scripts off' {
        foreach ($page in $seen) { $page.ChartsWithoutScripts | Should -Be $page.Charts }
        $seen.Charts.Count | Should -BeGreaterThan 120
    }

    It 'tell the time and the price under the pointer' {
        $tape = Import-Trade $Files.Day -AsTape

        foreach ($page in Get-Seen day) {
            [datetime] $page.Tip[0] | Should -BeGreaterThan $tape.Start
            [datetime] $page.Tip[0] | Should -BeLessThan $tape.End
            $page.Tip[1] | Should -Match '^(Price|Mean price so far): \d'
        }
    }

    It 'zoom by a drag, and back' {
        foreach ($page in $seen | Where-Object Labels) {
            $page.Tip | Should -Not -BeNullOrEmpty -Because $page.Page
            "$($page.ZoomedLabels)" | Should -Not -Be "$($page.Labels)" -Because $page.Page
            $page.ResetLabels | Should -Be $page.Labels -Because $page.Page
        }
    }

    It 'sort a table by number, both ways, and filter it' {
        foreach ($page in Get-Seen market) {
            $page.Ascending | Should -Be (1..$page.Rows.Count)
            $page.Descending | Should -Be ($page.Rows.Count..1)
            $page.Filtered | Should -Contain $page.Filter
            $page.Filtered.Count | Should -BeLessThan ($page.Rows.Count / 2)
        }
    }

    It 'keep a symbol as text' {
        (Get-Seen hostile).Title | Should -Be 'Market report', 'Market report'
        (Get-Seen hostile).Charts | Should -Contain "${symbol}: signed trades"
    }
}
