#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, demonstrates, benchmarks, packages or installs MarketMicro.

.DESCRIPTION
Without PowerShell installed, run it through the .NET SDK:
dotnet tool exec -y PowerShell@7.6.10 -- build.ps1 Test

.PARAMETER Task
Build makes the module importable from this folder. Test checks the formatting and runs all tests. Demo analyses the
samples. Benchmark measures the figures in the manual. Package makes a .nupkg in artifacts/packages. Install installs
the module for the current user. Train makes the signer's weights, and CrossValidate the models that the benchmarks
score in their place.

.PARAMETER Filter
For Test and Benchmark: only the classes and scripts whose names contain this text. A filtered Test skips the formatter.
A benchmark's name starts with its folder: RealMarkets is the whole scoreboard, and RealMarkets.Signs one part of it.

.PARAMETER Tapes
For Train and CrossValidate: the folders of CSV files with true signs. The default is signed and markets in the folder
that MARKETMICRO_DATA names.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Benchmark', 'Train', 'CrossValidate', 'Package', 'Install')]
    [string] $Task = 'Build',

    [string] $Filter = '',

    [string[]] $Tapes
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/build/Processes.ps1"

# Tests and benchmarks run in other folders.
if ($env:MARKETMICRO_DATA) {
    $env:MARKETMICRO_DATA = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($env:MARKETMICRO_DATA)
}

& "$PSScriptRoot/build/Build-Module.ps1"
switch ($Task) {
    'Test' {
        & "$PSScriptRoot/build/Test-Module.ps1" -Filter $Filter
        exit $LASTEXITCODE
    }
    'Demo' { Invoke-Script "$PSScriptRoot/samples/demo.ps1" }
    'Package' { Invoke-Script "$PSScriptRoot/build/New-Package.ps1" -Destination "$PSScriptRoot/artifacts/packages" }
    'Install' { & "$PSScriptRoot/build/Install-Module.ps1" }
    { $_ -in 'Train', 'CrossValidate' } { & "$PSScriptRoot/build/Invoke-Training.ps1" -Task $Task -Tapes $Tapes }
    'Benchmark' {
        Invoke-Dotnet run --configuration Release --project "$PSScriptRoot/benchmarks" '--' "$Filter"
        foreach ($script in Get-ChildItem "$PSScriptRoot/benchmarks" -Recurse -Filter '*Benchmark.ps1') {
            $name = "$($script.Directory.Name).$($script.BaseName)"
            if ($name -like "*$Filter*") {
                Write-Output "`n## $name`n"
                Invoke-Script $script.FullName
            }
        }
    }
}
