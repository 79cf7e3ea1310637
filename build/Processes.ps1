# Child processes for the build, the tests and the benchmarks. A child that fails is a terminating error.

function Invoke-Dotnet {
    dotnet @args
    if ($LASTEXITCODE) { throw "'dotnet $($args[0])' failed with exit code $LASTEXITCODE." }
}

# The command line that starts this PowerShell again. As a .NET tool it has no executable of its own.
function Get-PowerShellCommand {
    $executable = [Environment]::ProcessPath
    $isTool = [IO.Path]::GetFileNameWithoutExtension($executable) -eq 'dotnet'
    @($executable) + @(if ($isTool) { Join-Path $PSHOME 'pwsh.dll' }) + '-NoProfile', '-NonInteractive'
}

# A process never unloads an assembly, so whatever loads the module runs in a fresh one.
function Invoke-Script {
    $executable, $options = Get-PowerShellCommand
    & $executable @options -File @args
    if ($LASTEXITCODE) { throw "$(Split-Path $args[0] -Leaf) failed with exit code $LASTEXITCODE." }
}
