# Reading, writing and signing five million trades in four columns, against R's data.table on as many threads.
# On a busy machine only the processor times can be compared.
param([int] $Runs = 3)

. "$PSScriptRoot/../Setup.ps1"

# The least elapsed time and the least processor time of some runs.
function Select-Least([object[]] $Times) {
    @{
        Elapsed = ($Times.Elapsed | Measure-Object -Minimum).Minimum
        Processor = ($Times.Processor | Measure-Object -Minimum).Minimum
    }
}

function Measure-R([string] $Work, [string] $Setup = 'NULL') {
    $script = "library(data.table); setDTthreads($([Environment]::ProcessorCount)); trades <- $Setup; " +
    "for (run in 1:$Runs) { t <- system.time($Work); cat(t[3], ',', t[1] + t[2], fill = TRUE) }"
    Select-Least (Rscript -e $script | ConvertFrom-Csv -Header Elapsed, Processor)
}

function Compare-Work([string] $Name, [scriptblock] $Work, [hashtable] $Theirs) {
    $ours = Select-Least @(foreach ($run in 1..$Runs) {
            [GC]::Collect()
            $before = (Get-Process -Id $PID).CPU
            @{ Elapsed = (Measure-Command $Work).TotalSeconds; Processor = (Get-Process -Id $PID).CPU - $before }
        })
    '{0}: {1:F2} s against {2:F2} s, {3:F2} times as long. Processor: {4:F2} s against {5:F2} s, {6:F2} times.' -f
    $Name, $ours.Elapsed, $Theirs.Elapsed, ($ours.Elapsed / $Theirs.Elapsed),
    $ours.Processor, $Theirs.Processor, ($ours.Processor / $Theirs.Processor)
}

if (-not (Get-Command Rscript -ErrorAction Ignore)) {
    return 'Skipped: it needs R and its package data.table.'
}

Use-Scratch {
    New-TradeFile simulated.csv 5000000 -Days 5
    $columns = "fread('simulated.csv', select = 1:4, colClasses = 'character')"
    Rscript -e "library(data.table); fwrite($columns, 'trades.csv')"

    $reading = { Import-Trade trades.csv -AsTape }
    $fread = Measure-R "fread('trades.csv')"
    Compare-Work 'Reading' $reading $fread
    $first = (Measure-Process $reading -Runs 1).Seconds
    'As the first command of a process: {0:F2} s, {1:F2} times as long.' -f $first, ($first / $fread.Elapsed)

    $tape = & $reading
    $fwrite = Measure-R "fwrite(trades, 'theirs.csv')" -Setup "fread('trades.csv')"
    Compare-Work 'Writing' { $tape | Export-Trade ours.csv } $fwrite

    $copy = Measure-R "fwrite(fread('trades.csv'), 'theirs.csv')"
    foreach ($method in 'Flow', 'Auto') {
        $signing = { Import-Trade trades.csv -AsTape | Invoke-RollSign $method | Export-Trade ours.csv }
        Compare-Work "Signing by $method, beside a plain copy" $signing $copy
    }
}
