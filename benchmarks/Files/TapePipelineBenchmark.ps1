# Reading, signing and writing a million trades as a tape, against PowerShell's and R's CSV commands on the output.
. "$PSScriptRoot/../Setup.ps1"

Use-Scratch {
    New-TradeFile trades.csv 1000000
    $signing = (Measure-Process { Import-Trade trades.csv -AsTape | Invoke-RollSign | Export-Trade signed.csv }).Seconds
    $warm = Measure-Best { Import-Trade trades.csv -AsTape | Invoke-RollSign | Export-Trade signed.csv } -Runs 5
    $copying = (Measure-Process { Import-Csv signed.csv | Export-Csv copy.csv }).Seconds
    'Import-Csv | Export-Csv: {0:F2} s.' -f $copying
    'Read, sign and write: {0:F2} s in a fresh process ({1:F1} times faster), {2:F2} s when repeated ({3:F1} times).' -f
    $signing, ($copying / $signing), $warm, ($copying / $warm)

    $r = 'library(data.table); setDTthreads(0); ' +
    'cat(min(replicate(3, system.time(fwrite(fread("signed.csv"), "copy.csv"))[["elapsed"]])))'
    if ((Get-Command Rscript -ErrorAction Ignore) -and ($seconds = Rscript -e $r 2> $null)) {
        'R''s data.table, signing nothing: {0:F2} s ({1:F1} times faster).' -f [double] $seconds, ($copying / $seconds)
    }
}
