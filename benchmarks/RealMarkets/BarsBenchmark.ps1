# Bars and their spreads on every tape with no options; against the quotes' spread, and Select-Quote, where it has any.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

function Test-Impossible([psobject] $Bar) {
    $Bar.psobject.Properties.Value.Where({ $_ -is [double] -and -not [double]::IsFinite($_) }) -or
    $Bar.Open, $Bar.Close, $Bar.Vwap -lt $Bar.Low -or $Bar.Open, $Bar.Close, $Bar.Vwap -gt $Bar.High -or
    [Math]::Abs($Bar.Imbalance) -gt $Bar.Volume * (1 + 1e-12) -or $Bar.End -le $Bar.Start
}

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market
    $bars = @($tape | ConvertTo-TradeBar)
    $spread = $bars | Measure-BarSpread
    $volume = [Linq.Enumerable]::Sum((Get-Column $tape Size))
    [pscustomobject] @{
        Tape       = $market.Name
        Bars       = $bars.Count
        Impossible = $bars.Where({ Test-Impossible $_ }).Count
        AddsUp     = [Math]::Abs(($bars | Measure-Object Volume -Sum).Sum / $volume - 1) -lt 1e-9
        SpreadBps  = $spread.SpreadBps
        Status     = $spread.Status
    }
}

Write-Table $scores F2
Write-Count $scores 'No impossible bar, and the volume adds up' { $_.AddsUp -and -not $_.Impossible }
$scores | Group-Object Status | ForEach-Object { "- Measure-BarSpread says '$($_.Name)': $($_.Count) tapes." }
''

$quoted = foreach ($market in Get-Market | Where-Object Quotes) {
    $tape = Import-Market $market -Signed
    $quotes = Import-Quote $market.Quotes -AsTape | Select-Quote -InformationVariable cleaning 6> $null
    $score = [ordered] @{
        Tape             = $market.Name
        'Quotes removed' = $cleaning[0].MessageData.Count - $cleaning[0].MessageData.Kept
        Effective        = [Scores]::Mean((Get-Column ($tape | Measure-Liquidity $quotes -PerTrade) EffectiveSpreadBps))
    }
    foreach ($interval in '1s', '10s', '1m', '5m') {
        $spread = $tape | ConvertTo-TradeBar $interval -AsTape | Measure-BarSpread
        $score[$interval] = $spread.Status -eq 'OK' ? $spread.SpreadBps : $spread.Status
    }
    [pscustomobject] $score
}

Write-Table $quoted F2
