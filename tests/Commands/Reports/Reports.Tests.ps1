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
        $quotes | Get-SpreadDuration
        $members | Measure-Execution
        $members | Measure-Execution -GroupBy Trader
        $members | Measure-Execution -Summary Impact
        $members | Measure-MarketMaker
        $members | Measure-MarketMaker -Summary Profit
        $members | Get-TraderInventory -At 24:00
        $trades | ConvertTo-TradeBar 5m
        $trades | Measure-Trade
        $trades | Measure-RollSpread
        $trades | Measure-Volatility
        $trades | Measure-Volatility -Signature
        $trades | Measure-FlowImpact
        $trades | Measure-TradeClustering
        $trades | Measure-InformedTrading -Method Vpin
    }
}

AfterAll { Pop-Location }

Describe 'Export-MarketReport' {
    It 'has a chart for every type of result' {
        $drawn = Get-Content "$Root/src/Reports/MarketReport.cs" -Raw

        [MarketMicro.Result].Assembly.GetExportedTypes().Where(
            { $_.IsSubclassOf([MarketMicro.Result]) -and -not $_.IsAbstract -and $drawn -notmatch "<$($_.Name)>" }) |
            Should -BeNullOrEmpty
    }

    It 'keeps apart the patches of two runs' {
        $trades = Import-Trade "$Root/samples/brokers.csv" -AsTape

        $page = 'Local', 'Order' | ForEach-Object { $trades | Split-InventoryPatch -Method $_ } |
            Export-MarketReport runs.html

        Get-ChartTitle $page | Should -Contain 'FOXT (-Method Local): member A'
    }

    It 'needs no network, and draws the same in any culture' {
        $results = Get-Everything ALFA 1000 3> $null
        $page = Get-Content ($results | Export-MarketReport one.html) -Raw

        $page | Should -Not -MatchExactly '<link|<img|src=|url\((?!#)|href="(?!#)'
        $page -replace '(?s)<script>.*' | Should -Not -MatchExactly 'NaN|Infinity'
        Get-Content (Use-Culture de-DE { $results | Export-MarketReport two.html }) -Raw | Should -BeExactly $page
    }

    It 'copes with <_> trades' -ForEach 1, 2, 30 {
        $page = Get-Content (Get-Everything ALFA $_ 3> $null | Export-MarketReport few.html) -Raw

        $page -replace '(?s)<script>.*' | Should -Not -MatchExactly 'NaN|Infinity'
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

        (Get-Content direct.html, csv.html, job.html -Raw) -replace '(?s)<dl>.*</dl>' | Select-Object -Unique |
            Should -HaveCount 1
        Get-Content csv.html -Raw | Should -BeLike '*Not known for results that came from a file*'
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
