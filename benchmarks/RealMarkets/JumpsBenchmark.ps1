# The percentage of trades that Find-PriceJump flags, with true signs and without any.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market
    [pscustomobject] @{
        Tape            = $market.Name
        'With signs'    = 100.0 * @(Import-Market $market -Signed | Find-PriceJump).Count / $tape.Count
        'Without signs' = 100.0 * @($tape | Find-PriceJump).Count / $tape.Count
    }
}

Write-Table $scores F2
Write-Summary $scores 'With signs', 'Without signs' F2
Write-Count $scores 'Over 0.6% are flagged with signs' { $_.'With signs' -gt 0.6 }
Write-Count $scores 'Over 0.6% are flagged without' { $_.'Without signs' -gt 0.6 }
