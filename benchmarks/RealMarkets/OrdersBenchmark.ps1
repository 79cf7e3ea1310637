# The orders that Merge-Trade -Order finds without signs, against the true signs.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market
    $orders = $tape | Merge-Trade -Order
    $count = ($orders | Measure-Object Count -Sum).Sum
    $signed = (Import-Market $market -Signed | Merge-Trade -Order | Measure-Object Count -Sum).Sum

    # A merged trade keeps TrueSign only if all its fills agree.
    [pscustomobject] @{
        Tape                   = $market.Name
        'Orders in 100 trades' = 100 * $count / $tape.Count
        'With true signs'      = 100 * $signed / $tape.Count
        Pure                   = [Scores]::Known((Get-Column $orders TrueSign))
    }
}

Write-Table $scores
Write-Summary $scores 'Orders in 100 trades', 'With true signs', Pure
