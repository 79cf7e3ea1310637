# Checks the formatting, runs xUnit and Pester, and closes with one line that counts them all.
param([string] $Filter = '')

. "$PSScriptRoot/Processes.ps1"
$root = Split-Path $PSScriptRoot
$results = "$root/artifacts/results"
Remove-Item $results -Recurse -ErrorAction Ignore
$null = New-Item $results -ItemType Directory

foreach ($project in $Filter ? ('tests/Unit', 'tests/Browser') : 'MarketMicro.slnx') {
    Invoke-Dotnet build "$root/$project" --configuration Release --nologo --verbosity quiet
}
$oldest = "$root/artifacts/powershell-7.4"
Invoke-Dotnet build "$root/tests/PowerShell74" --configuration Release --output $oldest --nologo --verbosity quiet

# PowerShell's SDK lacks this one module of those that the tests use.
Copy-Item (Get-Command Start-ThreadJob).Module.ModuleBase "$oldest/Modules" -Recurse -Force

# The command tests mostly use one core, so those on PowerShell 7.4 run beside all the rest.
$packages = dotnet msbuild "$root/tests/Unit" -getProperty:NuGetPackageRoot
$pester = "$PSScriptRoot/Invoke-Pester.ps1", '-Packages', $packages, '-Filter', $Filter
$beside = Start-Job {
    # It must find its own modules, and not those of the PowerShell that starts it.
    $env:PSModulePath = $null
    & "$using:oldest/pwsh" -NoProfile -NonInteractive -File $using:pester -Summary "$using:results/7.4.json" 2>&1
}
try {
    if (-not $Filter) {
        # The build has enforced the analyzers and the style rules. Layout and the order of usings are left.
        Invoke-Dotnet format "$root/MarketMicro.slnx" --verify-no-changes --no-restore --diagnostics IDE0055
    }

    $only = @(if ($Filter) { '--filter', "FullyQualifiedName~$Filter" })
    $logger = "trx;LogFileName=$results/unit.trx"
    dotnet test "$root/tests/Unit" --configuration Release --no-build --logger $logger @only
    $crashed = [int] [bool] $LASTEXITCODE
    $unit = ([xml] (Get-Content "$results/unit.trx")).TestRun.ResultSummary.Counters

    Invoke-Script @pester -Summary "$results/commands.json"
    Write-Output "`nOn PowerShell 7.4:"
    Receive-Job $beside -Wait -ErrorAction Continue
}
finally {
    Remove-Job $beside -Force
}

$passed = [int] $unit.passed
$failed = [Math]::Max([int] $unit.failed, $crashed)
$skipped = [int] $unit.total - $unit.passed - $unit.failed
foreach ($summary in 'commands.json', '7.4.json') {
    $commands = Get-Content "$results/$summary" -ErrorAction Stop | ConvertFrom-Json
    $passed += $commands.Passed
    $failed += $commands.Failed
    $skipped += $commands.Skipped
}
Write-Output "$passed passed, $failed failed, $skipped skipped"
exit [int] ($failed -gt 0)
