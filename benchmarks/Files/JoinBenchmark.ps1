# Joining a million trades to four million quotes and signing them, against reading the two files.
. "$PSScriptRoot/../Setup.ps1"

Use-Scratch {
    New-SimulatedTrade -Model MarkovSpread -Symbol ALFA -Count 4000000 -Days 10 -AsTape | Export-Trade quotes.csv

    # Every fourth quote meets a trade, which keeps its time, symbol and price.
    $fourLines = '((?:[^,\n]*,){2}[^,\n]*),.*\n(?:.*\n){0,3}'
    (Get-Content quotes.csv -Raw) -replace $fourLines, "`$1`n" | Set-Content trades.csv -NoNewline

    # Fresh tapes for each run, because a tape remembers some of the work done on it.
    $runs = foreach ($run in 1..3) {
        $reading = Measure-Command {
            $trades = Import-Trade trades.csv -AsTape
            $quotes = Import-Quote quotes.csv -AsTape
        }
        $joining = Measure-Command { $trades | Join-Quote $quotes -WarningAction Stop | Invoke-QuoteSign }
        @{ Reading = $reading.TotalSeconds; Joining = $joining.TotalSeconds }
    }
    $reading, $joining = ($runs | Measure-Object Reading, Joining -Minimum).Minimum
    'Reading: {0:F2} s. Joining and signing: {1:F2} s, or {2:F2} of that.' -f $reading, $joining, ($joining / $reading)
}
