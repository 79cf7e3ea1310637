# A first look at MarketMicro, on simulated trades.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MarketMicro.psd1"

'Signing the simulated trades in samples/trades.csv'
$trades = Import-Csv "$PSScriptRoot/trades.csv" | Invoke-RollSign
$trades | Select-Object -First 5 | Out-String -Width 100
'{0:P1} of {1:N0} trades have the right sign.' -f ($trades.Where({ $_.Sign -eq $_.TrueSign }).Count / $trades.Count), $trades.Count
$trades | Measure-RollSpread | Out-String -Width 100
