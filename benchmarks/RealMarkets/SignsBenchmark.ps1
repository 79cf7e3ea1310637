# The percentage of trades that Invoke-RollSign signs rightly, against the tick rule and against its own claim.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data -or -not (Test-Model)) { return }

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market
    $truth = Get-Column $tape TrueSign
    $tick = [Scores]::Right([Scores]::TickRule((Get-Column $tape Price)), $truth)
    filter Measure-Lead { [Scores]::Right((Get-Column $_ Sign), $truth) - $tick }

    $withoutTape = Get-Model $market
    $withoutVenue = Get-Model $market venues
    $signed = $tape | Invoke-RollSign @withoutTape
    $lead = $signed | Measure-Lead
    [pscustomobject] @{
        Tape                   = $market.Name
        'Tick rule'            = $tick
        Auto                   = $tick + $lead
        Lead                   = $lead
        'Lead, venue left out' = $tape | Invoke-RollSign @withoutVenue | Measure-Lead
        'Causal lead'          = $tape | Invoke-RollSign -Causal @withoutTape | Measure-Lead
        'Flow lead'            = $tape | Invoke-RollSign Flow | Measure-Lead
        'Claim off'            = [Math]::Abs([Scores]::Claimed((Get-Column $signed BuyProbability)) - $tick - $lead)
    }
}

Write-Table $scores
Write-Summary $scores ($scores[0].psobject.Properties.Name | Select-Object -Skip 1) F2
Write-Count $scores 'Auto is behind the tick rule' { $_.Lead -lt 0 }
Write-Count $scores 'By more than 2 points' { $_.Lead -lt -2 }
