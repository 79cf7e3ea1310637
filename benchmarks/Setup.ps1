# Dot-sourced by every benchmark script.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$Root = Split-Path $PSScriptRoot
Import-Module "$Root/MarketMicro.psd1"

# The shortest of several runs, in seconds.
function Measure-Best([scriptblock] $Script, [int] $Runs = 3) {
    $seconds = foreach ($run in 1..$Runs) {
        [GC]::Collect()
        (Measure-Command $Script).TotalSeconds
    }
    ($seconds | Measure-Object -Minimum).Minimum
}

# Runs a script inside a new folder, which is removed afterwards.
function Use-Scratch([scriptblock] $Script) {
    $folder = [IO.Directory]::CreateTempSubdirectory('MarketMicro').FullName
    Push-Location $folder
    try { & $Script }
    finally {
        Pop-Location
        Remove-Item $folder -Recurse
    }
}
