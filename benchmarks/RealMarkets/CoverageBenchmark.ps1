# The percentage of waits that fall inside the 95% intervals of Measure-TradeIntensity.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market -Signed
    $fit = $tape | Measure-TradeIntensity
    $trades = $tape | Measure-TradeIntensity -PerTrade
    $waits = Get-Column $trades Duration
    $below = [Scores]::Exceeding((Get-Column $trades LowerWait), $waits)
    $above = [Scores]::Exceeding($waits, (Get-Column $trades UpperWait))
    [pscustomobject] @{
        Tape         = $market.Name
        Omega        = $fit.Omega
        Coverage     = 100 - $below - $above
        Below        = $below
        Above        = $above
        Probability  = [Scores]::Within((Get-Column $trades DurationProbability), 0.025, 0.975)
        'Has a mean' = $null -ne $fit.ExpectedWait
    }
}
$covers = { $_.Coverage -ge 92 -and $_.Coverage -le 98.5 }

Write-Table $scores F2
Write-Summary $scores Coverage, Below, Above, Probability
Write-Count $scores 'Coverage is 92% to 98.5%' $covers
Write-Count $scores 'The wait has a mean' { $_.'Has a mean' }
Write-Count $scores 'Both' { (& $covers) -and $_.'Has a mean' }
