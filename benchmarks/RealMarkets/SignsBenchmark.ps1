# The percentage of trades that Invoke-RollSign signs rightly, against the tick rule and against its own claim.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market
    $truth = Get-Column $tape TrueSign
    $signed = $tape | Invoke-RollSign
    $tick = [Scores]::Right([Scores]::TickRule((Get-Column $tape Price)), $truth)
    $auto = [Scores]::Right((Get-Column $signed Sign), $truth)
    $causal = [Scores]::Right((Get-Column ($tape | Invoke-RollSign -Causal) Sign), $truth)
    $claimed = [Scores]::Claimed((Get-Column $signed BuyProbability))
    [pscustomobject] @{
        Tape          = $market.Name
        'Tick rule'   = $tick
        Auto          = $auto
        Lead          = $auto - $tick
        'Causal lead' = $causal - $tick
        Claimed       = $claimed
        'Claim off'   = [Math]::Abs($claimed - $auto)
    }
}

Write-Table $scores
Write-Summary $scores 'Tick rule', Auto, Lead, 'Causal lead', Claimed, 'Claim off'
Write-Count $scores 'Auto is behind the tick rule' { $_.Lead -lt 0 }
Write-Count $scores 'By more than 2 points' { $_.Lead -lt -2 }
