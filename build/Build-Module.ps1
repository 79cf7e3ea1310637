# Compiles the module into bin/, and generates its views and its help.
. "$PSScriptRoot/Processes.ps1"
$root = Split-Path $PSScriptRoot

Invoke-Dotnet build "$root/src/Cmdlets" --configuration Release --nologo --verbosity quiet

$null = New-Item "$root/bin", "$root/en-US" -ItemType Directory -Force
foreach ($assembly in Get-ChildItem "$root/artifacts/bin/MarketMicro.Cmdlets/release" -Filter *.dll) {
    # Windows locks an assembly that some session has loaded, so leave it alone unless it changed.
    $copy = Get-Item "$root/bin/$($assembly.Name)" -ErrorAction Ignore
    if (-not $copy -or $copy.LastWriteTimeUtc -ne $assembly.LastWriteTimeUtc) {
        $copy | Remove-Item
        Copy-Item $assembly "$root/bin"
    }
}

& "$PSScriptRoot/Write-View.ps1" -Source "$root/src/Cmdlets" -Destination "$root/bin"
Invoke-Script "$PSScriptRoot/Write-Help.ps1" -Root $root
