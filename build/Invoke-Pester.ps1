# Runs the command tests with the Pester that the test project downloads, and saves their counts.
param(
    [Parameter(Mandatory)] [string] $Packages,
    [Parameter(Mandatory)] [string] $Summary,
    [string] $Filter
)

$root = Split-Path $PSScriptRoot
$download = Select-Xml "//PackageDownload[@Include='Pester']" "$root/tests/Unit/MarketMicro.Tests.csproj"
$version = $download.Node.Version.Trim('[]')
Import-Module "$Packages/pester/$version/tools/Pester.psd1" -ErrorAction Stop

# The tests find the other downloads here.
$env:NUGET_PACKAGES = $Packages

$counts = @{ Passed = 0; Failed = 0; Skipped = 0 }
$tests = "$root/tests/Commands"
$files = Get-ChildItem $tests -Recurse -Filter *.Tests.ps1 |
    Where-Object { $_.FullName.Substring($tests.Length) -like "*$Filter*" }
if ($files) {
    $ProgressPreference = 'SilentlyContinue'
    $run = Invoke-Pester -Path $files.FullName -PassThru
    $counts = @{
        Passed  = $run.PassedCount
        Failed  = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
        Skipped = $run.SkippedCount
    }
}
$counts | ConvertTo-Json | Set-Content $Summary
exit 0
