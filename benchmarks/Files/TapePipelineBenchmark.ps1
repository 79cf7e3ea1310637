# Reading, signing and writing a million trades as a tape, against PowerShell's and R's CSV commands on the output.
. "$PSScriptRoot/../Setup.ps1"

Use-Scratch {
    New-TradeFile trades.csv 1000000
    $signing = { Import-Trade trades.csv -AsTape | Invoke-RollSign | Export-Trade signed.csv }
    $copying = { Import-Csv signed.csv | Export-Csv copy.csv }
    $line = '{0}: {1:F2} s, against {2:F2} s for Import-Csv | Export-Csv: {3:F1} times faster.'

    $ours = (Measure-Process $signing).Seconds
    $theirs = (Measure-Process $copying).Seconds
    $line -f 'As the first command of a process', $ours, $theirs, ($theirs / $ours)
    $ours = Measure-Best $signing -Runs 5
    $theirs = Measure-Best $copying
    $line -f 'Once compiled', $ours, $theirs, ($theirs / $ours)

    $r = 'library(data.table); setDTthreads(0); ' +
    'cat(min(replicate(3, system.time(fwrite(fread("signed.csv"), "copy.csv"))[["elapsed"]])))'
    if ((Get-Command Rscript -ErrorAction Ignore) -and ($seconds = Rscript -e $r 2> $null)) {
        $line -f 'R''s data.table, signing nothing', [double] $seconds, $theirs, ($theirs / $seconds)
    }
}
