# What importing the module adds to the start of a PowerShell.
. "$PSScriptRoot/../Setup.ps1"

$executable, $options = Get-PowerShellCommand
$bare = Measure-Best { & $executable @options -Command 'Import-Module Microsoft.PowerShell.Utility' } -Runs 7
$loaded = Measure-Best {
    & $executable @options -Command "Import-Module Microsoft.PowerShell.Utility, '$Root/MarketMicro.psd1'"
} -Runs 7
'Starting takes {0:F2} s, and {1:F2} s more with the module.' -f $bare, ($loaded - $bare)
