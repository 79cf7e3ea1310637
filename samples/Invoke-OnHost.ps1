#Requires -Version 7.4
<#
.SYNOPSIS
Spreads files over hosts by SSH, runs an analysis on each file, and emits the results.

.DESCRIPTION
Each host needs PowerShell as an SSH subsystem, and MarketMicro installed. The files are copied to the hosts and removed
there afterwards. The results pipe on into this module's commands. Tapes travel much faster than rows.

.EXAMPLE
./Invoke-OnHost.ps1 days/*.csv @{ HostName = 'a' }, @{ HostName = 'b' } { Import-Trade $args[0] | Measure-Trade }
#>
param(
    # The files to analyse. Wildcards are allowed.
    [Parameter(Mandatory)] [string[]] $Path,

    # One table for each host, of parameters for New-PSSession: HostName, UserName, KeyFilePath and so on.
    [Parameter(Mandatory)] [hashtable[]] $Connection,

    # Runs on a host once for each file, whose path there is $args[0].
    [Parameter(Mandatory)] [scriptblock] $Analysis
)

$files = @(Get-ChildItem $Path -File -ErrorAction Stop | Sort-Object Length -Descending)
$sessions = @()
try {
    foreach ($parameters in $Connection) { $sessions += New-PSSession @parameters -ErrorAction Stop }
    Invoke-Command $sessions { $folder = [IO.Directory]::CreateTempSubdirectory('MarketMicro').FullName }

    # Dealing the files out by size gives the hosts about the same work. A folder for each keeps equal names apart.
    for ($index = 0; $index -lt $files.Count; $index++) {
        $session = $sessions[$index % $sessions.Count]
        $destination = Invoke-Command $session { (New-Item "$folder/$using:index" -ItemType Directory).FullName }
        Copy-Item -LiteralPath $files[$index] $destination -ToSession $session -ErrorAction Stop
    }

    Invoke-Command $sessions -ArgumentList "$Analysis" {
        $analysis = [scriptblock]::Create($args[0])
        Get-ChildItem $folder -File -Recurse | ForEach-Object { & $analysis $_.FullName }
    }
}
finally {
    if ($sessions) {
        Invoke-Command $sessions { Remove-Item $folder -Recurse }
        Remove-PSSession $sessions
    }
}
