# Compiles the module into bin/, and generates its views and its help.
. "$PSScriptRoot/Processes.ps1"
$root = Split-Path $PSScriptRoot

Invoke-Dotnet build "$root/src/Cmdlets" --configuration Release --nologo --verbosity quiet

$null = New-Item "$root/bin", "$root/en-US" -ItemType Directory -Force
$built = Convert-Path "$root/artifacts/bin/MarketMicro.Cmdlets/release"
$libraries = @(Get-ChildItem $built -Filter *.dll) + @(Get-ChildItem "$built/runtimes/*/native/*" -File)
foreach ($library in $libraries) {
    # Windows locks a library that some session has loaded, so leave it alone unless it changed.
    $target = Join-Path "$root/bin" ([IO.Path]::GetRelativePath($built, $library.FullName))
    $copy = Get-Item $target -ErrorAction Ignore
    if (-not $copy -or $copy.LastWriteTimeUtc -ne $library.LastWriteTimeUtc) {
        $copy | Remove-Item
        $null = New-Item (Split-Path $target) -ItemType Directory -Force
        Copy-Item $library $target
    }
}

# A library that an earlier build needed must not be shipped.
Get-ChildItem "$root/bin" -Filter *.dll | Where-Object Name -NotIn $libraries.Name | Remove-Item

& "$PSScriptRoot/Write-View.ps1" -Source "$root/src/Cmdlets" -Destination "$root/bin"
Invoke-Script "$PSScriptRoot/Write-Help.ps1" -Root $root
