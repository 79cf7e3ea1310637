# Trains the signer's weights and builds them into the module, or trains the models that leave tapes out.
param(
    [Parameter(Mandatory)] [string] $Task,
    [string[]] $Tapes
)

. "$PSScriptRoot/Processes.ps1"
$root = Split-Path $PSScriptRoot
if (-not $Tapes -and -not $env:MARKETMICRO_DATA) { throw 'Name the folders of tapes with -Tapes.' }
$folders = @(Convert-Path ($Tapes ? $Tapes : @("$env:MARKETMICRO_DATA/signed", "$env:MARKETMICRO_DATA/markets")))

if ($Task -eq 'CrossValidate') {
    Invoke-Dotnet run --configuration Release --project "$root/training" folds "$root/artifacts/folds" @folders
    return
}

$weights = "$root/src/Models/Signing/Learnt/signer.weights"
Invoke-Dotnet run --configuration Release --project "$root/training" weights $weights @folders
& "$PSScriptRoot/Build-Module.ps1"
