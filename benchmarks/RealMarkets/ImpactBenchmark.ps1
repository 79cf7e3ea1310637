# The permanent impact that Measure-PriceImpact finds with true signs. A buy should raise the price.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$scores = foreach ($market in Get-Market) {
    $impact = Import-Market $market -Signed | Measure-PriceImpact
    [pscustomobject] @{
        Tape   = $market.Name
        Buy    = $impact.BuyPermanentBps
        Sell   = $impact.SellPermanentBps
        Status = $impact.Status
    }
}
$estimated = { $null -ne $_.Buy -and $null -ne $_.Sell }
$wrong = { ($_.Buy ?? 0) -lt 0 -or ($_.Sell ?? 0) -gt 0 }

Write-Table $scores F2
Write-Count $scores 'Both sides have an estimate' $estimated
Write-Count $scores 'A side has the wrong sign' $wrong
Write-Count $scores 'It has, and Status is OK' { (& $wrong) -and $_.Status -eq 'OK' }
