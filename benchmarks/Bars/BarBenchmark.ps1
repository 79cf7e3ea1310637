# Five-minute bars of five million loaded trades, against a grouped query of R's data.table on as many threads.
param([int] $Runs = 5)

. "$PSScriptRoot/../Setup.ps1"
if (-not (Get-Command Rscript -ErrorAction Ignore)) {
    return 'Skipped: it needs R and its package data.table.'
}

Use-Scratch {
    New-TradeFile trades.csv 5000000 -Days 5
    $tape = Import-Trade trades.csv -AsTape
    $ours = Measure-Best { $tape | ConvertTo-TradeBar 5m } $Runs

    # The second query has only what data.table computes in C for all groups at once.
    $plain = 'first(Price), max(Price), min(Price), last(Price), sum(Size), .N'
    $queries = "$plain, sum(Price * Size)", $plain | ForEach-Object {
        "t <- replicate($Runs, system.time(x[, .($_), by = .(Symbol, as.numeric(Time) %/% 300)])[3]); " +
        'cat(min(t), fill = TRUE)'
    }
    $setup = "library(data.table); setDTthreads($([Environment]::ProcessorCount)); x <- fread('trades.csv')"
    [double] $withValue, [double] $without = Rscript -e "$setup; $($queries -join '; ')"
    'Bars: {0:F3} s. data.table: {1:F3} s with the value and {2:F3} s without. Ratios {3:F2} and {4:F2}.' -f
    $ours, $withValue, $without, ($ours / $withValue), ($ours / $without)
}
