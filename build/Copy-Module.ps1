# Copies what a user needs of the built module into a folder, replacing what was there.
param([Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
if (Test-Path -LiteralPath $Destination) { Remove-Item -LiteralPath $Destination -Recurse -Force }
$null = New-Item $Destination -ItemType Directory
foreach ($item in 'MarketMicro.psd1', 'bin', 'en-US', 'docs', 'samples', 'README.md', 'LICENSE', 'NOTICES.md') {
    Copy-Item -LiteralPath "$root/$item" $Destination -Recurse
}
