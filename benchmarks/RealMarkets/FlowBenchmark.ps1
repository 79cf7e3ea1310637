# Impact, informed trading and clustering on every tape, and what Hasbrouck's impact loses without quotes or signs.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$estimates = 'PermanentBps', 'Lambda', 'Illiquidity', 'Pin', 'Vpin', 'BranchingRatio', 'Persistence'
$shares = 'InformationShare', 'AdverseSelectionShare', 'RSquared', 'Pin', 'Vpin', 'BranchingRatio', 'Persistence'

function Test-Impossible([psobject] $Result) {
    $Result.psobject.Properties.Where({
            $_.Value -is [double] -and (-not [double]::IsFinite($_.Value) -or
                ($_.Name -in $shares -and $_.Value -gt 1) -or
                (($_.Name -in $shares -or $_.Name -like '*Error') -and $_.Value -lt 0))
        }).Count -gt 0
}

function Measure-Method([string] $Name, [MarketMicro.Tape[]] $Tapes) {
    $command, $method = -split $Name
    $results = $Tapes | ForEach-Object { @($_ | & $command $method)[-1] }
    [pscustomobject] @{
        Command    = $Name
        Estimates  = $results.Where({ $_.psobject.Properties.Where({ $_.Name -in $estimates -and $_.Value }) }).Count
        Impossible = $results.Where({ Test-Impossible $_ }).Count
        Status     = ($results | Group-Object Status | Sort-Object Count -Descending |
                ForEach-Object { "$($_.Name): $($_.Count)" }) -join '; '
    }
}

$markets = Get-Market
$signed = $markets | ForEach-Object { Import-Market $_ -Signed }
$unsigned = $markets | ForEach-Object { Import-Market $_ }
Write-Table @(
    'Hasbrouck', 'Mrr', 'GlostenHarris', 'Kyle', 'Amihud' |
        ForEach-Object { Measure-Method "Measure-FlowImpact $_" $signed }
    'Pin', 'Vpin' | ForEach-Object { Measure-Method "Measure-InformedTrading $_" $signed }
    'Hawkes', 'Acd' | ForEach-Object { Measure-Method "Measure-TradeClustering $_" $signed }
)

$scores = foreach ($i in 0..($markets.Count - 1)) {
    $plain = $signed[$i] | Measure-FlowImpact
    $guessed = $unsigned[$i] | Measure-FlowImpact
    $quoted = if ($markets[$i].Quotes) {
        $signed[$i] | Join-Quote (Import-Quote $markets[$i].Quotes -AsTape) | Measure-FlowImpact
    }
    [pscustomobject] @{
        Tape                    = $markets[$i].Name
        PermanentBps            = $plain.PermanentBps
        Error                   = $plain.PermanentStandardError
        'Over that with quotes' = $quoted.PermanentBps ? $plain.PermanentBps / $quoted.PermanentBps : $null
        'Guessed over true'     = $plain.Status -eq 'OK' ? $guessed.PermanentBps / $plain.PermanentBps : $null
        Status                  = $plain.Status
        'Status, guessed'       = $guessed.Status
    }
}
Write-Table $scores G3
Write-Summary $scores 'Over that with quotes', 'Guessed over true' F2
