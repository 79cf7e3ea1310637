#Requires -Version 7.4
<#
.SYNOPSIS
Lists what was unusual in the day's trades, and writes a report. It is meant for cron and Task Scheduler.

.DESCRIPTION
Compares the days that are new since the last run with the history, prints each finding and appends it to a CSV file.
The exit code is 0 without findings, 2 with new findings, and 1 if the check failed or any file could not be read.
The parameters that are not described here are those of Find-MarketAnomaly.

.PARAMETER Path
The trades: any file that Import-Trade reads, or a pattern for several.

.PARAMETER StatePath
The file that keeps the history between runs.

.PARAMETER FindingPath
The CSV file to which findings are appended.

.PARAMETER ReportPath
The HTML file for this run's findings and a summary of its trades. It is replaced.

.PARAMETER HolidayPath
A text file of holidays, one to a line.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $StatePath,
    [Parameter(Mandatory)] [string] $FindingPath,
    [Parameter(Mandatory)] [string] $ReportPath,
    [string] $QuotePath,
    [string] $SessionStart,
    [string] $SessionEnd,
    [string[]] $Break,
    [switch] $Continuous,
    [string] $TimeZone,
    [double] $Significance,
    [datetime] $AsOf,
    [object[]] $TradingDay,
    [object[]] $Holiday,
    [string] $HolidayPath
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture

$settings = @{}
$passedOn = 'StatePath', 'QuotePath', 'SessionStart', 'SessionEnd', 'Break', 'Continuous', 'TimeZone', 'Significance',
'AsOf', 'TradingDay', 'Holiday'
foreach ($name in $passedOn) {
    if ($PSBoundParameters.ContainsKey($name)) { $settings[$name] = $PSBoundParameters[$name] }
}

try {
    if ($HolidayPath) { $settings.Holiday = @($Holiday) + @(Get-Content -LiteralPath $HolidayPath) }

    # Beside the module, use that copy. Anywhere else, use the installed one.
    $beside = "$PSScriptRoot/../MarketMicro.psd1"
    Import-Module ((Test-Path -LiteralPath $beside) ? $beside : 'MarketMicro')

    # A bad row, or one file among several, is reported but does not stop the check.
    $tapes = Import-Trade $Path -AsTape -ErrorAction Continue -ErrorVariable problems
    if ($problems -and -not $tapes) { throw "No trades could be read from '$Path'." }
    $badRow = '^(MissingValue|Invalid(Number|Time|Side)|NonPositivePrice|NegativeSize|MalformedRow|MoreBadRows),'
    $unreadable = $problems.Where({ $_.FullyQualifiedErrorId -notmatch $badRow })

    # Each finding is in its file before the state that marks its day as read is saved.
    $findings = $tapes | Find-MarketAnomaly @settings | ForEach-Object {
        $_ | Select-Object * | Export-Trade $FindingPath -Append
        $_
    }
    @($findings) + @($tapes | Measure-Trade) | Export-MarketReport $ReportPath -Title 'What was unusual'
}
catch {
    [Console]::Error.WriteLine($_)
    exit 1
}

$findings | Out-String -Width 100 -Stream
exit ($unreadable ? 1 : $findings ? 2 : 0)
