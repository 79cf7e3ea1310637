# All realised measures of five million trades, beside the time to read them.
. "$PSScriptRoot/../Setup.ps1"

'| Days | Import-Trade, s | Measure-Volatility, s | Ratio |'
'|---|---|---|---|'
Use-Scratch {
    foreach ($days in 1, 20) {
        New-TradeFile trades.csv -Count 5000000 -Days $days
        $tape = Import-Trade trades.csv -AsTape
        $reading = Measure-Best { Import-Trade trades.csv -AsTape } -Runs 2
        $measuring = Measure-Best { $tape | Measure-Volatility } -Runs 2
        '| {0} | {1:F2} | {2:F2} | {3:F2} |' -f $days, $reading, $measuring, ($measuring / $reading)
    }
}
