# Signing between Import-Csv and Export-Csv, against those two alone on the same output.
. "$PSScriptRoot/../Setup.ps1"

Use-Scratch {
    New-TradeFile trades.csv 500000
    $signing = Measure-Process { Import-Csv trades.csv | Invoke-RollSign | Export-Csv signed.csv }
    $copying = Measure-Process { Import-Csv signed.csv | Export-Csv copy.csv }
    '500,000 rows: {0:F2} s and {1:F0} MB with signing, {2:F2} s without: {3:F2} times as long.' -f
    $signing.Seconds, $signing.Megabytes, $copying.Seconds, ($signing.Seconds / $copying.Seconds)
}
