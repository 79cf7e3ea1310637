# On the tapes with quotes: the half-spread against the true one, and Lee-Ready's signs under each join.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }
$hasModels = Test-Model

function Measure-LeeReady([MarketMicro.Tape[]] $Joined) {
    [Scores]::Right((Get-Column ($Joined | Invoke-QuoteSign) Sign), (Get-Column $Joined TrueSign))
}

function Measure-Miss([Nullable[double]] $Estimate, [double] $Truth) {
    if ($null -ne $Estimate) { 100 * [Math]::Abs($Estimate / $Truth - 1) }
}

function Measure-Mean([psobject[]] $Days, [string] $Property) {
    $known = $Days.Where({ $null -ne $_.$Property })
    $trades = ($known | Measure-Object Count -Sum).Sum
    if ($trades) { ($known | Measure-Object { $_.$Property * $_.Count } -Sum).Sum / $trades }
}

$scores = foreach ($market in Get-Market | Where-Object Quotes) {
    $tape = Import-Market $market
    $quotes = Import-Quote $market.Quotes -AsTape
    $strict = $tape | Join-Quote $quotes -Strict
    $truth = [Scores]::HalfSpread(
        (Get-Column $strict TrueSign), (Get-Column $strict Price), (Get-Column $strict Bid), (Get-Column $strict Ask))
    $unseen = Get-Model $market
    $roll = $hasModels ? (Measure-Mean ($tape | Measure-RollSpread @unseen) HalfSpread) : $null
    $paper = Measure-Mean ($tape | Measure-RollSpread RegimeSwitching) HalfSpread
    $causal = $hasModels ? [Scores]::Mean((Get-Column ($tape | Invoke-RollSign -Causal @unseen) HalfSpread)) : $null
    $effective = Measure-Mean ($tape | Measure-Liquidity $quotes) EffectiveSpread
    $leeReady = Measure-LeeReady ($tape | Join-Quote $quotes)
    $better = [Math]::Max((Measure-LeeReady $strict), (Measure-LeeReady ($tape | Join-Quote $quotes -Lag 0)))
    [pscustomobject] @{
        Tape                     = $market.Name
        'True half-spread'       = $truth.ToString('G3')
        'Measure-RollSpread off' = Measure-Miss $roll $truth
        'RegimeSwitching off'    = Measure-Miss $paper $truth
        'Causal HalfSpread off'  = Measure-Miss $causal $truth
        'Measure-Liquidity off'  = Measure-Miss $effective (2 * $truth)
        'Lee-Ready'              = $leeReady
        'Behind the better join' = $better - $leeReady
    }
}

Write-Table $scores
Write-Summary $scores ($scores[0].psobject.Properties.Name | Select-Object -Skip 2)
