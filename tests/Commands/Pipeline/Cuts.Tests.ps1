BeforeDiscovery {
    $commands = @(
        'Select-Trade 6> $null', 'Merge-Trade', 'Merge-Trade 1m', 'Merge-Trade -Order'
        'Measure-Trade', 'Invoke-RollSign'
        'Invoke-RollSign -Causal', 'Measure-RollSpread', 'Join-Quote $quotes', 'Invoke-QuoteSign'
        'Invoke-QuoteSign -Quote $quotes -Fallback Auto', 'Invoke-RollSign Flow'
        'Measure-Liquidity $quotes', 'Measure-Liquidity -PerTrade', 'Find-PriceJump', 'Find-PriceJump -PerTrade'
        'Measure-PriceImpact', 'Measure-IntradayPattern 1h', 'Measure-TradeIntensity'
        'Measure-TradeIntensity -PerTrade', 'Watch-TradeIntensity -Significance 0.05', 'Split-InventoryPatch -All'
        'Get-TraderInventory -Top 2', 'Measure-MarketMaker', 'Test-MarkovProperty -Replicates 19'
        'Get-SpreadDuration', 'Test-UnitRoot', 'Measure-Volatility', 'Measure-Volatility -Signature'
        'Find-PriceJump -Method LeeMykland -PerTrade', 'Measure-FlowImpact', 'Measure-FlowImpact Kyle'
        'Measure-FlowImpact Amihud', 'Measure-InformedTrading Vpin', 'Measure-TradeClustering'
    )
    $pairCommands = 'Measure-Covariance', 'Measure-Covariance -Method Grid'
}

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Writes the lines of a CSV file as numbered parts, cut before the given rows, and returns their paths.
    function Split-File([string] $Path, [int[]] $Cuts, [string] $Name) {
        $header, $rows = Get-Content $Path
        $edges = @(0) + ($Cuts | Sort-Object -Unique) + $rows.Count
        foreach ($part in 1..($edges.Count - 1)) {
            $file = Join-Path $TestDrive "$Name-$part.csv"
            Set-Content $file (@($header) + $rows[$edges[$part - 1]..($edges[$part] - 1)])
            $file
        }
    }

    # What a command gives, as text. Summaries of several days may come in another order, and name other files.
    function Get-Outcome([string] $Command, [object[]] $Trades) {
        $run = [scriptblock]::Create("`$args[0] | $Command 3> `$null")
        $output = & $run $Trades | ForEach-Object { $_ -is [MarketMicro.Tape] ? $_.GetRows() : $_ }
        if ($output -and $output[0] -is [MarketMicro.Result]) {
            return ($output | Select-Object * -ExcludeProperty *Source | ConvertTo-Csv | Sort-Object) -join "`n"
        }
        ($output | ConvertTo-Csv) -join "`n"
    }
}

Describe 'A tape cut anywhere, with the symbols [<Symbols>]' -ForEach @(
    @{ Symbols = @() }, @{ Symbols = 'ALFA', 'BETA' }
) {
    BeforeAll {
        $random = [random]::new(7)
        $price = 50
        $time = [datetime] '2024-01-02 09:30'
        $whole = Join-Path $TestDrive 'whole.csv'
        1..900 | ForEach-Object {
            $wait = $_ -eq 800 ? 7200 : 40 * $random.Next(0, 3)
            $time = $_ % 300 -eq 1 ? $time.Date.AddDays(1).AddHours(9.5) : $time.AddSeconds($wait)
            $price += 0.01 * $random.Next(-1, 2) + ($_ % 170 ? 0 : 0.4)
            $half = 0.01 * $random.Next(1, 4)
            $row = [ordered]@{
                Time = $time.ToString('s'); Price = [Math]::Round($price + $half * (2 * $random.Next(2) - 1), 2)
                Size = 100 * $random.Next(1, 9); Buyer = $random.Next(4); Seller = $random.Next(4)
                Bid = [Math]::Round($price - $half, 2); Ask = [Math]::Round($price + $half, 2)
            }
            if ($Symbols) { $row.Symbol = $Symbols[$random.Next(2)] }
            [pscustomobject] $row
        } | Export-Trade $whole
        $quotes = Import-Quote $whole -AsTape
        $tape = Import-Trade $whole -AsTape
        $cuttings = 1..3 | ForEach-Object {
            $cuts = @(1, 299, 300) + (1..(3 * $_) | ForEach-Object { $random.Next(1, 900) })
            , (Split-File $whole $cuts ('x' * $_))
        }
    }

    It 'gives the results of the whole in <_>' -ForEach ($commands + ($Symbols ? $pairCommands : @())) {
        $expected = Get-Outcome $_ $tape

        $expected | Should -Not -BeNullOrEmpty
        Get-Outcome $_ (Import-Trade $cuttings[0] -AsTape) | Should -BeExactly $expected
        Get-Outcome $_ (Import-Trade $cuttings[1] -AsTape) | Should -BeExactly $expected
        Get-Outcome $_ (Import-Trade $cuttings[2]) | Should -BeExactly $expected
    }
}

Describe 'Real files' {
    It 'ibm-1990 as daily files gives the results of the whole in <_>' -ForEach @(
        'Measure-Trade', 'Measure-RollSpread', 'Measure-Liquidity', 'Measure-TradeIntensity', 'Measure-Volatility'
        'Measure-Volatility -Forecast'
    ) {
        $whole = Get-RealFile quotes/ibm-1990.csv
        if (-not (Test-Path "$TestDrive/ibm-*")) {
            $header, $rows = Get-Content $whole
            $rows | Group-Object { $_.Substring(0, 10) } |
                ForEach-Object { Set-Content "$TestDrive/ibm-$($_.Name).csv" (@($header) + $_.Group) }
        }

        Get-Outcome $_ (Import-Trade "$TestDrive/ibm-*.csv" -AsTape) |
            Should -BeExactly (Get-Outcome $_ (Import-Trade $whole -AsTape))
    }

    It 'taq-trades in seven parts gives the results of the whole in <_>' -ForEach @(
        'Select-Trade 6> $null', 'Invoke-RollSign', 'Measure-RollSpread', 'Measure-Liquidity $quotes'
        'Measure-Volatility'
    ) {
        $whole = Get-RealFile quotes/taq-trades.csv
        $quotes = Import-Quote (Get-RealFile quotes/taq-quotes.csv) -AsTape
        $parts = Split-File $whole (1..6 | ForEach-Object { 527 * $_ }) taq

        Get-Outcome $_ (Import-Trade $parts -AsTape) | Should -BeExactly (Get-Outcome $_ (Import-Trade $whole -AsTape))
    }
}
