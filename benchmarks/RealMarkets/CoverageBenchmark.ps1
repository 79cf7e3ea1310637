# The percentage of waits that fall inside the 95% intervals of Measure-TradeIntensity.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market -Signed
    $fit = $tape | Measure-TradeIntensity
    $probabilities = Get-Column ($tape | Measure-TradeIntensity -PerTrade) DurationProbability
    [pscustomobject] @{
        Tape         = $market.Name
        Omega        = $fit.Omega
        Coverage     = [Scores]::Within($probabilities, 0.025, 0.975)
        Below        = [Scores]::Within($probabilities, 0, 0.025)
        Above        = [Scores]::Within($probabilities, 0.975, 1)
        'Has a mean' = $null -ne $fit.ExpectedWait
    }
}
$covers = { $_.Coverage -ge 92 -and $_.Coverage -le 98.5 }

Write-Table $scores F2
Write-Summary $scores Coverage, Below, Above
Write-Count $scores 'Coverage is 92% to 98.5%' $covers
Write-Count $scores 'The wait has a mean' { $_.'Has a mean' }
Write-Count $scores 'Both' { (& $covers) -and $_.'Has a mean' }
