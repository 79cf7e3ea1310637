# Dot-sourced by every benchmark script.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$Root = Split-Path $PSScriptRoot
Import-Module "$Root/MarketMicro.psd1"
. "$Root/build/Processes.ps1"

# The shortest of several runs, in seconds.
function Measure-Best([scriptblock] $Script, [int] $Runs = 3) {
    $seconds = foreach ($attempt in 1..$Runs) {
        [GC]::Collect()
        (Measure-Command $Script).TotalSeconds
    }
    ($seconds | Measure-Object -Minimum).Minimum
}

# Runs a script in a fresh PowerShell, so that it pays for compiling as a user's does and has the memory to itself.
# The fastest run counts. Megabytes is the peak of the whole process, and Idle its size before the script.
function Measure-Process([scriptblock] $Script, [int] $Runs = 3) {
    $executable, $options = Get-PowerShellCommand
    $command = @"
. '$Root/benchmarks/Setup.ps1'
function Get-Peak { [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1e6 }
`$idle = Get-Peak
`$seconds = (Measure-Command { $Script }).TotalSeconds
@{ Seconds = `$seconds; Megabytes = Get-Peak; Idle = `$idle } | ConvertTo-Json -Compress
"@
    $measured = foreach ($attempt in 1..$Runs) {
        $lines = @(& $executable @options -Command $command)
        $lines | Select-Object -SkipLast 1 | Write-Warning
        $lines[-1] | ConvertFrom-Json
    }
    $measured | Sort-Object Seconds | Select-Object -First 1
}

# Writes simulated trades on a grid of cents, with Time, Symbol, Price, Size and the simulator's truth.
function New-TradeFile(
    [string] $Path, [int] $Count, [int] $Days = 1, [int] $Seed = 1, [datetime] $Start = '2024-01-02 09:30'
) {
    $onGrid = @{ TickSize = 0.01; Persistence = 0.4; SplitFills = 0.2; EfficientVariance = 2e-9 }
    New-SimulatedTrade -Symbol ALFA -Count $Count -Days $Days -Seed $Seed -Start $Start -Setting $onGrid -AsTape |
        Export-Trade $Path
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
