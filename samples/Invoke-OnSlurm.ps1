#Requires -Version 7.4
<#
.SYNOPSIS
Runs an analysis on each of many files as a Slurm job array, waits for it, and emits the results.

.DESCRIPTION
Each file's result is saved whole or not at all. A file without one is an error that names its log, and running the same
command again submits only such files. Ctrl+C leaves the job running, and the next run waits for it.

The nodes must see the files, the result folder, this script, MarketMicro and PowerShell under the same paths as here.

.EXAMPLE
./Invoke-OnSlurm.ps1 taq/*.gz results { Import-Trade $args[0] -AsTape | Measure-RollSpread } -SbatchOption '--mem=8G'
#>
[CmdletBinding(DefaultParameterSetName = 'Submit')]
param(
    # The files to analyse, or their folder. Wildcards are allowed.
    [Parameter(Mandatory, Position = 0, ParameterSetName = 'Submit')] [string[]] $Path,

    # Where results and logs are kept. It is made if need be.
    [Parameter(Mandatory, Position = 1, ParameterSetName = 'Submit')] [string] $ResultFolder,

    # Runs on a node once for each file, whose path is $args[0]. Any error fails the file.
    [Parameter(Mandatory, Position = 2, ParameterSetName = 'Submit')] [scriptblock] $Analysis,

    # Further arguments for sbatch, such as '--mem=8G', '--time=2:00:00'.
    [Parameter(ParameterSetName = 'Submit')] [string[]] $SbatchOption = @(),

    # The most tasks in the array, which must be within the cluster's MaxArraySize. More files than that share tasks.
    [Parameter(ParameterSetName = 'Submit')] [ValidateRange(1, 4000000)] [int] $MaxTasks = 1000,

    # The plan of a job, with which a task calls this script.
    [Parameter(Mandatory, ParameterSetName = 'Task', DontShow)] [string] $Plan
)

function Get-Digest([string] $Text) {
    [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($Text)), 0, 6)
}

function Invoke-Task([hashtable] $Job, [int] $Task) {
    $ErrorActionPreference = 'Stop'
    Import-Module $Job.Module
    $failures = 0
    for ($index = $Task; $index -lt $Job.Items.Count; $index += $Job.Tasks) {
        $item = $Job.Items[$index]
        if (Test-Path -LiteralPath $item.Result) { continue }
        try {
            $output = @(& ([scriptblock]::Create($Job.Analysis)) $item.File 3>&1)
            $warnings, $results = $output.Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
            $partial = "$($item.Result).$env:SLURM_JOB_ID.tmp"
            @{ Warnings = @($warnings.ForEach('Message')); Results = @($results) } |
                Export-Clixml -LiteralPath $partial -Depth 3
            [IO.File]::Move($partial, $item.Result, $true)
        }
        catch {
            [Console]::Error.WriteLine("$($item.File): $_")
            $failures++
        }
    }
    exit [int] ($failures -gt 0)
}

# Returns the job's number.
function Submit-Job([hashtable] $Job, [string] $Name, [string] $Folder) {
    $planFile = "$Folder/logs/$([IO.Path]::GetRandomFileName()).plan"
    $Job | Export-Clixml -LiteralPath $planFile -ErrorAction Stop

    # As a .NET tool, PowerShell has no executable of its own.
    $shell = @([Environment]::ProcessPath) + @(if ([Environment]::ProcessPath -like '*/dotnet') { "$PSHOME/pwsh.dll" })
    $words = $shell + '-NoProfile', '-NonInteractive', '-File', $PSCommandPath, '-Plan', $planFile
    $command = $words.ForEach({ "'$($_.Replace("'", "'\''"))'" }) -join ' '
    $log = "$($Folder.Replace('%', '%%'))/logs/%A_%a.log"
    $answer = sbatch @SbatchOption --parsable --job-name $Name --array "0-$($Job.Tasks - 1)" --output $log `
        --wrap "exec $command"
    if ($LASTEXITCODE) { throw 'Slurm did not take the job. Its reason is above.' }
    ($answer -split ';')[0]
}

# A busy controller may fail to answer, which does not mean that the job is over.
function Wait-Queue([string] $Name) {
    $silences = 0
    for ($pause = 0.5; $silences -lt 5; $pause = [Math]::Min(30, 1.2 * $pause)) {
        $tasks = @(squeue --me --name $Name --array --noheader --format %i)
        $silences = $LASTEXITCODE ? $silences + 1 : 0
        if (-not $silences -and -not $tasks) { return Write-Progress Slurm -Completed }
        Write-Progress Slurm "$($tasks.Count) tasks are waiting or running"
        Start-Sleep $pause
    }
    throw 'Slurm does not answer. Tasks that it has taken go on: run this command again later.'
}

if ($Plan) { Invoke-Task (Import-Clixml -LiteralPath $Plan) $env:SLURM_ARRAY_TASK_ID }

$null = Get-Command sbatch, squeue -ErrorAction Stop
$module = (Get-Module MarketMicro) ?? (Import-Module MarketMicro -PassThru -ErrorAction Stop)
$files = Get-ChildItem $Path -File -ErrorAction Stop | Sort-Object FullName -Unique -CaseSensitive
if (-not $files) { throw "There are no files in '$Path'." }
$folder = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($ResultFolder).TrimEnd('/')
$null = [IO.Directory]::CreateDirectory("$folder/logs")

# A result is named after all that it came from, so that a changed file or analysis is not taken for done.
$items = foreach ($file in $files) {
    $digest = Get-Digest "$($file.FullName) $($file.Length) $($file.LastWriteTimeUtc.Ticks) $Analysis"
    @{ File = $file.FullName; Result = "$folder/$($file.Name).$digest.xml" }
}

$name = "MarketMicro-$(Get-Digest $folder)"
Wait-Queue $name
$open = @($items | Where-Object { -not (Test-Path -LiteralPath $_.Result) })
Write-Verbose "$($open.Count) of $(@($items).Count) files are still to do."
if ($open) {
    $tasks = [Math]::Min($open.Count, $MaxTasks)
    $job = @{ Module = "$($module.ModuleBase)/MarketMicro.psd1"; Analysis = "$Analysis"; Items = $open; Tasks = $tasks }
    $number = Submit-Job $job $name $folder
    Wait-Queue $name
    0..($open.Count - 1) | ForEach-Object { $open[$_].Log = "$folder/logs/${number}_$($_ % $tasks).log" }
}

$done, $failed = @($items).Where({ Test-Path -LiteralPath $_.Result }, 'Split')
foreach ($item in $done) {
    $saved = Import-Clixml -LiteralPath $item.Result
    $saved.Warnings | ForEach-Object { Write-Warning "$($item.File): $_" }
    $saved.Results
}
foreach ($item in $failed) {
    $message = "'$($item.File)' has no result. See '$($item.Log)', and run this command again."
    Write-Error $message -ErrorId TaskFailed -TargetObject $item.File
}
