BeforeDiscovery { $browser = Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore }

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    Push-Location $TestDrive

    function Get-ChartTitle([string] $Path) {
        [regex]::Matches((Get-Content $Path -Raw), '<svg.*?<title>(.*?)</title>') |
            ForEach-Object { [Net.WebUtility]::HtmlDecode($_.Groups[1].Value) }
    }

    function Get-Everything([string] $Symbol, [int] $Count) {
        $trades = New-SimulatedTrade Impact $Count -Symbol $Symbol -AsTape
        $members = New-SimulatedTrade Patch $Count -Symbol $Symbol -AsTape
        $quotes = New-SimulatedTrade MarkovSpread $Count -Symbol $Symbol -AsTape
        $trades | Invoke-RollSign
        $trades | Find-PriceJump -PerTrade
        $trades | Measure-PriceImpact
        $trades | Measure-IntradayPattern
        $trades | Measure-TradeIntensity -PerTrade
        $trades | Measure-TradeIntensity
        $members | Get-TraderInventory -Top 1
        $members | Split-InventoryPatch -Top 1
        New-SimulatedTrade Pit $Count -Symbol $Symbol -AsTape | Measure-MarketMaker -Summary Intraday
        $quotes | Test-MarkovProperty
        $quotes | Test-UnitRoot
    }
}

AfterAll { Pop-Location }

Describe 'Export-MarketReport' {
    It 'draws every kind of result in a browser, where a symbol stays text' -Skip:(-not $browser) {
        $symbol = '<script>document.title="run"</script>'
        $page = Get-Everything $symbol 2000 3> $null | Export-MarketReport all.html

        # The page forbids scripts, so the probe goes into a copy without that rule, where the symbol would run too.
        $probe = @'
<script>
const charts = [...document.querySelectorAll('svg')];
document.body.textContent = JSON.stringify({
  Title: document.title, Scripts: document.scripts.length,
  Tables: document.querySelectorAll('figure svg ~ details table').length,
  Charts: charts.map(chart => chart.querySelector('title').textContent),
  Blank: charts.filter(chart => chart.getBoundingClientRect().height < 200
    || ![...chart.querySelectorAll('g[clip-path] > *')].some(mark => mark.getBBox().width > 0)).length });
</script>
'@
        Set-Content probed.html ((Get-Content $page -Raw) -replace '<meta http-equiv[^>]*>'), $probe
        $browser = Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore | Select-Object -First 1
        $dom = & $browser --headless --no-sandbox --disable-background-networking "--user-data-dir=$TestDrive/profile" `
            --dump-dom ([uri]::new("$TestDrive/probed.html").AbsoluteUri) 2> $null
        $seen = [Net.WebUtility]::HtmlDecode(("$dom" -replace '.*<body>|</body>.*')) | ConvertFrom-Json

        $seen.Title, $seen.Scripts, $seen.Blank, $seen.Tables | Should -Be 'Market report', 1, 0, $seen.Charts.Count
        $seen.Charts.Count | Should -BeGreaterOrEqual 13
        $seen.Charts | Should -Contain "${symbol}: signed trades"
    }

    It 'needs no network, and draws the same in any culture' {
        $results = Get-Everything ALFA 1000 3> $null
        $page = Get-Content ($results | Export-MarketReport one.html) -Raw

        $page | Should -Not -MatchExactly '<script|<link|<img|src=|url\((?!#)|href="(?!#)|NaN|Infinity'
        Get-Content (Use-Culture de-DE { $results | Export-MarketReport two.html }) -Raw | Should -BeExactly $page
    }

    It 'copes with <_> trades' -ForEach 1, 2, 30 {
        Get-Content (Get-Everything ALFA $_ 3> $null | Export-MarketReport few.html) -Raw |
            Should -Not -MatchExactly 'NaN|Infinity'
        Get-ChartTitle few.html | Should -Contain 'ALFA: signed trades'
    }

    It 'keeps a million trades and their jumps under 5 MB' {
        $trades = New-SimulatedTrade Jump 1000000 -Days 20 -AsTape

        $page = & { $trades | Invoke-RollSign -Method Tick; $trades | Find-PriceJump } | Export-MarketReport long.html

        $page.Length | Should -BeLessThan 5e6
        Get-ChartTitle long.html | Should -Contain 'Price and jumps'
    }

    It 'knows results that came through a CSV file or a job' {
        $intensity = New-SimulatedTrade Intensity -Symbol ALFA | Measure-TradeIntensity
        $null = $intensity | Export-MarketReport direct.html
        $null = $intensity | ConvertTo-Csv | ConvertFrom-Csv | Export-MarketReport csv.html
        $null = Copy-Serialized $intensity | Export-MarketReport job.html

        (Get-FileHash direct.html, csv.html, job.html).Hash | Select-Object -Unique | Should -HaveCount 1
    }

    It 'writes one well-formed chart to a path that ends in .svg' {
        $file = New-SimulatedTrade -Symbol "A&B`a" | Invoke-RollSign | Export-MarketReport one.svg
        $chart = [xml] (Get-Content $file -Raw)

        $chart.svg.title | Should -Be 'A&B : signed trades'
    }

    It 'refuses what it cannot draw, and what it may not replace' {
        { @{ Colour = 'red' } | Export-MarketReport none.html } | Should -Throw -ErrorId 'MissingColumn,*'
        { 1 | Measure-Trade | Export-MarketReport none.svg } | Should -Throw -ErrorId 'InvalidParameter,*'
        $null = 1 | Export-MarketReport once.html
        { 1 | Export-MarketReport once.html -NoClobber } | Should -Throw -ErrorId 'FileExists,*'
        Get-ChildItem none.* | Should -BeNullOrEmpty
    }
}

Describe 'Rows with decimal commas' {
    It 'are drawn with their other columns' {
        $rows = 'Price;Sign;EfficientPrice', '10,5;1;10,45', '10,4;-1;10,44' | ConvertFrom-Csv -Delimiter ';'

        $chart = $rows | Export-MarketReport "$TestDrive/commas.svg"

        Get-Content $chart -Raw | Should -BeLike '*Efficient price*'
    }
}
