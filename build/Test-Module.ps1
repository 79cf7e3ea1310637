# Checks the formatting, runs xUnit and Pester, and closes with one line that counts them all.
param([string] $Filter = '')

. "$PSScriptRoot/Processes.ps1"
$root = Split-Path $PSScriptRoot
$results = "$root/artifacts/results"
Remove-Item $results -Recurse -ErrorAction Ignore
$null = New-Item $results -ItemType Directory

$project = $Filter ? "$root/tests/Unit" : "$root/MarketMicro.slnx"
Invoke-Dotnet build $project --configuration Release --nologo --verbosity quiet
if (-not $Filter) {
    Invoke-Dotnet format "$root/MarketMicro.slnx" --verify-no-changes --no-restore
}

$only = @(if ($Filter) { '--filter', "FullyQualifiedName~$Filter" })
dotnet test "$root/tests/Unit" --configuration Release --no-build --logger "trx;LogFileName=$results/unit.trx" @only
$crashed = [int] [bool] $LASTEXITCODE
$unit = ([xml] (Get-Content "$results/unit.trx")).TestRun.ResultSummary.Counters

$packages = dotnet msbuild "$root/tests/Unit" -getProperty:NuGetPackageRoot
Invoke-Script "$PSScriptRoot/Invoke-Pester.ps1" -Packages $packages -Summary "$results/commands.json" -Filter "$Filter"
$commands = Get-Content "$results/commands.json" | ConvertFrom-Json

$passed = [int] $unit.passed + $commands.Passed
$failed = [Math]::Max([int] $unit.failed, $crashed) + $commands.Failed
$skipped = [int] $unit.total - $unit.passed - $unit.failed + $commands.Skipped
Write-Output "$passed passed, $failed failed, $skipped skipped"
exit [int] ($failed -gt 0)
