# Copies what a user needs of the built module into a folder. What was there is replaced whole, or not at all.
param([Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$target = [IO.Path]::TrimEndingDirectorySeparator($PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination))

# Beside the target, so that each move is one rename. Move-Item would fall back on moving file by file.
$work = Join-Path (Split-Path $target) ".$([IO.Path]::GetRandomFileName()).tmp"
$new = [IO.Directory]::CreateDirectory("$work/new").FullName
$old = "$work/old"
try {
    foreach ($item in 'MarketMicro.psd1', 'bin', 'en-US', 'docs', 'samples', 'README.md', 'LICENSE', 'NOTICES.md') {
        Copy-Item -LiteralPath "$root/$item" $new -Recurse
    }

    try {
        if (Test-Path -LiteralPath $target) { [IO.Directory]::Move($target, $old) }
    }
    catch {
        throw "Cannot replace '$target', which was left as it is. Close every PowerShell that has loaded " +
        "MarketMicro, and try again. $($_.Exception.GetBaseException().Message)"
    }

    [IO.Directory]::Move($new, $target)
}
finally {
    if ((Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $target)) {
        [IO.Directory]::Move($old, $target)
    }
    Remove-Item -LiteralPath $work -Recurse -Force -ErrorAction Ignore
}
