# Makes the sample files again. They come from MarketMicro's own simulators: none of them is market data.
Import-Module "$PSScriptRoot/../MarketMicro.psd1"
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture

$onGrid = @{ TickSize = 0.01; Persistence = 0.4; SplitFills = 0.2; EfficientVariance = 2e-8 }
New-SimulatedTrade -Model Roll -Symbol ALFA, BETA -Count 1500 -Days 2 -Price 42 -Setting $onGrid |
    Sort-Object Time -Stable | Select-Object Time, Symbol, Price, Size, TrueSign |
    Export-Csv "$PSScriptRoot/trades.csv" -UseQuotes AsNeeded
