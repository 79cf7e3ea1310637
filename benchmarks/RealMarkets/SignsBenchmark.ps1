# The percentage of trades that Invoke-RollSign signs rightly, against the tick rule and against its own claim.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }
$hasModels = Test-Model

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market
    $truth = Get-Column $tape TrueSign
    $tick = [Scores]::Right([Scores]::TickRule((Get-Column $tape Price)), $truth)
    filter Measure-Lead { [Scores]::Right((Get-Column $_ Sign), $truth) - $tick }

    $score = [ordered]@{
        Tape        = $market.Name
        'Tick rule' = $tick
        'Flow lead' = $tape | Invoke-RollSign Flow | Measure-Lead
    }
    if ($hasModels) {
        $withoutTape = Get-Model $market
        $withoutVenue = Get-Model $market venues
        $signed = $tape | Invoke-RollSign @withoutTape
        $score.Lead = $signed | Measure-Lead
        $score.'Lead, venue left out' = $tape | Invoke-RollSign @withoutVenue | Measure-Lead
        $score.'Causal lead' = $tape | Invoke-RollSign -Causal @withoutTape | Measure-Lead
        $score.Auto = $tick + $score.Lead
        $score.'Claim off' = [Math]::Abs([Scores]::Claimed((Get-Column $signed BuyProbability)) - $score.Auto)
    }
    [pscustomobject] $score
}

Write-Table $scores
Write-Summary $scores ($scores[0].psobject.Properties.Name | Select-Object -Skip 1) F2
if ($hasModels) { Write-Count $scores 'Auto is behind the tick rule' { $_.Lead -lt 0 } }
