# Dot-sourced by every test file, in BeforeAll and, where cases depend on it, in BeforeDiscovery.
$Root = Split-Path (Split-Path $PSScriptRoot)
Import-Module "$Root/MarketMicro.psd1" -ErrorAction Stop

# The path of a real file. Skips the test where MARKETMICRO_DATA does not lead to one.
function Get-RealFile([string] $Name) {
    if (-not $env:MARKETMICRO_DATA) { Set-ItResult -Skipped -Because 'MARKETMICRO_DATA is not set' }
    Join-Path $env:MARKETMICRO_DATA $Name
}

function Use-Culture([cultureinfo] $Culture, [scriptblock] $Script) {
    $before = [cultureinfo]::CurrentCulture
    try {
        [cultureinfo]::CurrentCulture = $Culture
        & $Script
    }
    finally {
        [cultureinfo]::CurrentCulture = $before
    }
}

# The objects as they come out of a job or a remote session.
function Copy-Serialized([object] $Objects) {
    [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Objects))
}

# The id of an error without the command's name.
filter Get-ErrorId { ($_.FullyQualifiedErrorId -split ',')[0] }
