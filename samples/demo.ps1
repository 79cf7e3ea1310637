# A first look at MarketMicro: its five analyses on simulated trades, and a page of charts.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MarketMicro.psd1"

function Show-Result([string] $Heading, [object[]] $Results) {
    "`n== $Heading"
    ($Results | Select-Object -First 4 | Out-String -Width 100).Trim("`r", "`n")
}

$signed = Import-Csv "$PSScriptRoot/trades.csv" | Invoke-RollSign
$right = $signed.Where({ $_.Sign -eq $_.TrueSign }).Count / $signed.Count
Show-Result ('Signs without quotes: {0:P1} of {1:N0} are right' -f $right, $signed.Count) $signed

$jumping = Import-Trade "$PSScriptRoot/jumps.csv" -AsTape
$impact = $jumping | Measure-PriceImpact
Show-Result 'Price jumps' ($jumping | Find-PriceJump)
Show-Result 'Price impact, in basis points' $impact

$times = Import-Trade "$PSScriptRoot/arrivals.csv" -AsTape
$intensity = $times | Measure-TradeIntensity
Show-Result 'Trading intensity' $intensity

$members = Import-Trade "$PSScriptRoot/brokers.csv" -AsTape
$patches = $members | Split-InventoryPatch -Top 1
Show-Result 'Hidden orders' $patches

$markov = Import-Quote "$PSScriptRoot/quotes.csv" -AsTape | Test-MarkovProperty
Show-Result 'Is the spread a Markov process?' $markov

$page = & {
    $signed, $impact, $intensity, $patches, $markov
    $jumping | Find-PriceJump -PerTrade
    $times | Measure-TradeIntensity -PerTrade
    $members | Get-TraderInventory -Top 1 -Carry
} | Export-MarketReport "$PSScriptRoot/../artifacts/demo.html" -Title 'MarketMicro on simulated trades'
"`nThe charts are in $($page.FullName)"
