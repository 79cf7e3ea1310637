#Requires -Version 7.4
<#
.SYNOPSIS
Checks a file of trades for silences and bursts. It is meant for cron and Task Scheduler.

.DESCRIPTION
Reads the trades that are new since the last run, and prints each alert and appends it to a CSV file.
The exit code is 0 without alerts, 2 with alerts, and 1 if the check failed.

.PARAMETER Path
The trades: any file that Import-Trade reads, or a pattern for several.

.PARAMETER StatePath
The file that keeps the filters between runs.

.PARAMETER AlertPath
The CSV file to which alerts are appended.

.PARAMETER AsOf
The moment at which to look for symbols that are silent. The default is now.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $StatePath,
    [Parameter(Mandatory)] [string] $AlertPath,
    [string] $SessionStart,
    [string] $SessionEnd,
    [string[]] $Break,
    [switch] $Continuous,
    [string] $Resolution,
    [string] $TimeZone,
    [double] $Significance,
    [datetime] $AsOf = (Get-Date)
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture

$settings = @{ StatePath = $StatePath; AsOf = $AsOf }
foreach ($name in 'SessionStart', 'SessionEnd', 'Break', 'Continuous', 'Resolution', 'TimeZone', 'Significance') {
    if ($PSBoundParameters.ContainsKey($name)) { $settings[$name] = $PSBoundParameters[$name] }
}

try {
    # Beside the module, use that copy. Anywhere else, use the installed one.
    $beside = "$PSScriptRoot/../MarketMicro.psd1"
    Import-Module ((Test-Path -LiteralPath $beside) ? $beside : 'MarketMicro')

    # A bad row, such as a line that is still being written, is reported but does not stop the check.
    $tapes = Import-Trade $Path -AsTape -ErrorAction Continue -ErrorVariable problems
    if ($problems -and -not $tapes) { throw "No trades could be read from '$Path'." }

    # Each alert is in its file before the state that marks its trade as seen is saved.
    $alerts = $tapes | Sort-Object Start | Watch-TradeIntensity @settings | ForEach-Object {
        $_ | Export-Csv -LiteralPath $AlertPath -Append
        $_
    }
}
catch {
    [Console]::Error.WriteLine($_)
    exit 1
}

$alerts | Out-String -Width 100 -Stream
exit ($alerts ? 2 : 0)
