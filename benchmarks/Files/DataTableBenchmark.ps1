# Reading, writing and signing five million trades in four columns, against R's data.table on as many threads.
. "$PSScriptRoot/../Setup.ps1"

# The seconds that the fastest of three runs takes in R, after the file has been read once.
function Measure-R([string] $Work) {
    $timed = "cat(min(replicate(3, system.time($Work)[['elapsed']])))"
    $threads = [Environment]::ProcessorCount
    [double] (Rscript -e "library(data.table); setDTthreads($threads); trades <- fread('trades.csv'); $timed")
}

function Compare-Work([string] $Name, [scriptblock] $Ours, [double] $Theirs) {
    $seconds = Measure-Best $Ours -Runs 4
    '{0}: {1:F2} s, against {2:F2} s: {3:F2} times as long.' -f $Name, $seconds, $Theirs, ($seconds / $Theirs)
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
    $first = (Measure-Process $reading).Seconds
    'As the first command of a process: {0:F2} s, {1:F2} times as long.' -f $first, ($first / $fread)

    $tape = & $reading
    Compare-Work 'Writing' { $tape | Export-Trade ours.csv } (Measure-R "fwrite(trades, 'theirs.csv')")

    $copy = Measure-R "fwrite(fread('trades.csv'), 'theirs.csv')"
    foreach ($method in 'Auto', 'Flow') {
        $signing = { Import-Trade trades.csv -AsTape | Invoke-RollSign $method | Export-Trade ours.csv }
        Compare-Work "File to file signed by $method, beside a plain copy" $signing $copy
    }
}
