# Packs the built module as a .nupkg, which Publish-PSResource -NupkgPath can send to any repository.
param([Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$staging = [IO.Directory]::CreateTempSubdirectory('MarketMicro').FullName
try {
    & "$PSScriptRoot/Copy-Module.ps1" "$staging/MarketMicro"
    $null = New-Item $Destination -ItemType Directory -Force
    (Compress-PSResource "$staging/MarketMicro" $Destination -PassThru).FullName
}
finally {
    Remove-Item $staging -Recurse -Force
}
