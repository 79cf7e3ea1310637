#Requires -Version 7.4
<#
.SYNOPSIS
Checks a file of trades for silences and bursts. It is meant for cron and Task Scheduler.

.DESCRIPTION
Reads the trades that are new since the last run, and prints each alert and appends it to a CSV file.
The exit code is 0 without alerts, 2 with new alerts or while a silence lasts, and 1 if the check failed or any file
could not be read.

.PARAMETER Path
The trades: any file that Import-Trade reads, or a pattern for several.

.PARAMETER StatePath
The file that keeps the filters between runs.

.PARAMETER AlertPath
The CSV file to which alerts are appended.

.PARAMETER TradingDay
The days on which the feed must have trades, such as Mon-Fri.

.PARAMETER Holiday
The dates on which it need not, such as 2024-12-25,2025-01-01.

.PARAMETER HolidayPath
A text file of such dates, one to a line.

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
    [datetime] $AsOf = (Get-Date),
    [object[]] $TradingDay,
    [object[]] $Holiday,
    [string] $HolidayPath,
    [string] $Method
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture

$settings = @{ StatePath = $StatePath; AsOf = $AsOf }
$passedOn = 'SessionStart', 'SessionEnd', 'Break', 'Continuous', 'Resolution', 'TimeZone', 'Significance',
'TradingDay', 'Holiday', 'Method'
foreach ($name in $passedOn) {
    if ($PSBoundParameters.ContainsKey($name)) { $settings[$name] = $PSBoundParameters[$name] }
}

# Export-Trade's rule: an apostrophe keeps a spreadsheet from running text as a formula.
function Protect-Text([string] $Text) {
    $isNumber = [double]::TryParse($Text.TrimStart("'"), 'Any', [cultureinfo]::InvariantCulture, [ref] 0.0)
    $Text -match "(?s)^'*([-+=\t\r].|@.*[(|!])" -and -not $isNumber ? "'$Text" : $Text
}

function Add-Alert([psobject] $Alert) {
    $row = $Alert | Select-Object * -ExcludeProperty IsRepeat
    foreach ($cell in $row.psobject.Properties.Where({ $_.Value -is [string] })) {
        $cell.Value = Protect-Text $cell.Value
    }
    $row | Export-Csv -LiteralPath $AlertPath -Append
}

try {
    if ($HolidayPath) { $settings.Holiday = @($Holiday) + @(Get-Content -LiteralPath $HolidayPath) }

    # Beside the module, use that copy. Anywhere else, use the installed one.
    $beside = "$PSScriptRoot/../MarketMicro.psd1"
    Import-Module ((Test-Path -LiteralPath $beside) ? $beside : 'MarketMicro')

    # A bad row, such as a line that is still being written, is reported but does not stop the check.
    $badRow = 'MissingValue', 'InvalidNumber', 'InvalidTime', 'InvalidSide', 'NonPositivePrice', 'NegativeSize',
    'MalformedRow', 'MoreBadRows'
    $tapes = Import-Trade $Path -AsTape -ErrorAction Continue -ErrorVariable problems
    if ($problems -and -not $tapes) { throw "No trades could be read from '$Path'." }
    $unreadable = $problems.Where({ $_.FullyQualifiedErrorId -notmatch "^($($badRow -join '|'))," })

    # Each alert is in its file before the state that marks its trade as seen is saved.
    $alerts = $tapes | Sort-Object Start | Watch-TradeIntensity @settings | ForEach-Object {
        if (-not $_.IsRepeat) { Add-Alert $_ }
        $_
    }
}
catch {
    [Console]::Error.WriteLine($_)
    exit 1
}

$alerts | Where-Object IsRepeat -EQ $false | Out-String -Width 100 -Stream
if ($unreadable) { exit 1 }
exit (@($alerts).Where({ $_ -and ($_.Kind -eq 'OngoingSilence' -or -not $_.IsRepeat) }) ? 2 : 0)
