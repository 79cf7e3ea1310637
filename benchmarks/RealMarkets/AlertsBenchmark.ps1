# The alerts of Watch-TradeIntensity, against the number that its default Significance asks for.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$significance = [MarketMicro.Cmdlets.WatchTradeIntensityCommand]::new().Significance
$scores = foreach ($market in Get-Market) {
    $tape = Import-Market $market -Signed
    $alerts = @($tape | Watch-TradeIntensity)
    [pscustomobject] @{
        Tape     = $market.Name
        Asked    = $significance * ($tape | Measure-TradeIntensity).Count
        Silences = $alerts.Where({ $_.Kind -eq 'Silence' }).Count
        Bursts   = $alerts.Where({ $_.Kind -eq 'Burst' }).Count
    }
}
$asked, $silences, $bursts = ($scores | Measure-Object Asked, Silences, Bursts -Sum).Sum

Write-Table $scores F2
'- {0:N0} silences and {1:N0} bursts, where {2:F1} alerts were asked for: {3:F1} times as many.' -f
$silences, $bursts, $asked, (($silences + $bursts) / $asked)
Write-Count $scores 'No alert' { $_.Silences + $_.Bursts -eq 0 }
