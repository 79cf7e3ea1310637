# The permanent impact that Measure-PriceImpact finds. A buy should raise the price.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

function Measure-Side([string] $Name, [MarketMicro.PriceImpact[]] $Impacts) {
    $wrong = $Impacts.Where({ ($_.BuyPermanentBps ?? 0) -lt 0 -or ($_.SellPermanentBps ?? 0) -gt 0 })
    $both = $Impacts.Where({ $null -ne $_.BuyPermanentBps -and $null -ne $_.SellPermanentBps })
    $doubt = '^(Cannot be told|Contradicts|Prices move against)'
    [pscustomobject] @{
        Input                 = $Name
        Method                = $Impacts[0].Method
        Results               = $Impacts.Count
        'Both sides'          = $both.Count
        Settled               = $Impacts.Where({ $_.SettlingOrders }).Count
        'In doubt'            = $Impacts.Where({ $_.Status -match $doubt }).Count
        'Wrong sign'          = $wrong.Count
        'Wrong, not in doubt' = $wrong.Where({ $_.Status -notmatch $doubt }).Count
    }
}

$tapes = Get-Market | ForEach-Object { Import-Market $_ -Signed }
$impacts = $tapes | ForEach-Object { $_ | Measure-PriceImpact }
$day = Import-Trade "$Data/brokers/nepse-2024-06-04.gz" -AsTape

$columns = @{ Name = 'Tape'; Expression = { Split-Path $_.Source -LeafBase } }, 'OrderCount', 'SettlingOrders',
'BuyPermanentBps', 'SellPermanentBps', 'BuyPermanentStandardError', 'Response20Bps', 'Status'
Write-Table ($impacts | Select-Object $columns) F2
Write-Table @(
    Measure-Side 'The 50 tapes' $impacts
    Measure-Side 'The 50 tapes' ($tapes | ForEach-Object { $_ | Measure-PriceImpact Particle })
    foreach ($method in 'Auto', 'Particle') {
        Measure-Side 'A day in Nepal' ($day | Measure-PriceImpact $method | Where-Object Status -NE 'Too few trades')
    }
)
