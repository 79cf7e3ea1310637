# The alerts of Watch-TradeIntensity against the number asked for, what it finds of planted events, and its time.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }
Add-Type -Path "$PSScriptRoot/Planting.cs"

function Test-Found([Planting] $Planting, [string] $Kind) {
    $Planting.Write("$PWD/planted.csv")
    $alerts = Import-Trade planted.csv -AsTape | Watch-TradeIntensity
    [bool] $alerts.Where({ $_.Kind -eq $Kind -and $_.Time -ge $Planting.From -and $_.Time -le $Planting.To })
}

$tapes = [Collections.Generic.List[object]]::new()
$scores = Use-Scratch {
    foreach ($market in Get-Market) {
        $tapes.Add((Import-Market $market -Signed))
        $alerts = @($tapes[-1] | Watch-TradeIntensity)
        $stamps = [Planting]::Read($market.Path)
        [pscustomobject] @{
            Tape       = $market.Name
            Waits      = [Planting]::Waits($stamps)
            Silences   = $alerts.Where({ $_.Kind -eq 'Silence' }).Count
            Bursts     = $alerts.Where({ $_.Kind -eq 'Burst' }).Count
            HaltFound  = Test-Found ([Planting]::Halt($stamps)) Silence
            BurstFound = Test-Found ([Planting]::Burst($stamps)) Burst
        }
    }
}
Write-Table $scores
Write-Count $scores 'The planted halt is found' { $_.HaltFound }
Write-Count $scores 'The planted burst is found' { $_.BurstFound }

function Get-Alert([hashtable] $Options) {
    foreach ($tape in $tapes) { $tape | Watch-TradeIntensity @Options }
}

$ratio = (Measure-Best { Get-Alert @{} } -Runs 7) / (Measure-Best { Get-Alert @{ Method = 'Model' } } -Runs 7)
"- Auto takes {0:F2} of the time of Model.`n" -f $ratio

$waits = ($scores | Measure-Object Waits -Sum).Sum
$rates = foreach ($significance in 1e-2, 1e-3, 1e-4) {
    $alerts = Get-Alert @{ Significance = $significance }
    [pscustomobject] @{
        Significance = $significance.ToString('0.####')
        Asked        = $significance * $waits
        Silences     = $alerts.Where({ $_.Kind -eq 'Silence' }).Count
        Bursts       = $alerts.Where({ $_.Kind -eq 'Burst' }).Count
        Ratio        = $alerts.Count / ($significance * $waits)
        ModelRatio   = (Get-Alert @{ Significance = $significance; Method = 'Model' }).Count / ($significance * $waits)
    }
}
Write-Table $rates F2
