# Makes the sample files again. They come from MarketMicro's own simulators: none of them is market data.
Import-Module "$PSScriptRoot/../MarketMicro.psd1"
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture

$onGrid = @{ TickSize = 0.01; Persistence = 0.4; SplitFills = 0.2; EfficientVariance = 2e-8 }
New-SimulatedTrade -Model Roll -Symbol ALFA, BETA -Count 1500 -Days 2 -Price 42 -Setting $onGrid |
    Sort-Object Time -Stable | Select-Object Time, Symbol, Price, Size, TrueSign |
    Export-Csv "$PSScriptRoot/trades.csv" -UseQuotes AsNeeded

# Every quote goes into one file, and every third trade, a moment later and without its quote, into another.
$quoted = New-SimulatedTrade -Model MarkovSpread -Symbol GAMA -Count 3000 -Days 2 -Price 27
$quoted | Select-Object Time, Symbol, Bid, Ask | Export-Csv "$PSScriptRoot/quotes.csv" -UseQuotes AsNeeded
$random = [Random]::new(1)
$later = @{ Name = 'Time'; Expression = { $_.Time.AddMilliseconds(1).ToString('yyyy-MM-ddTHH:mm:ss.ffffff') } }
0..999 | ForEach-Object { $quoted[3 * $_] } |
    Select-Object $later, Symbol, Price, @{ Name = 'Size'; Expression = { 100 * $random.Next(1, 10) } }, TrueSign |
    Export-Csv "$PSScriptRoot/quoted-trades.csv" -UseQuotes AsNeeded

$rounded = @{ Name = 'Price'; Expression = { [Math]::Round($_.Price, 3) } }
New-SimulatedTrade -Model Impact -Symbol DELTA -Count 4000 -Days 2 | Select-Object Time, Symbol, $rounded, Size, Sign |
    Export-Csv "$PSScriptRoot/jumps.csv" -UseQuotes AsNeeded
New-SimulatedTrade -Model Intensity -Symbol ECHO -Count 1500 -Setting @{ RateRange = 30 } |
    Select-Object Time, Symbol, $rounded, Size |
    Export-Csv "$PSScriptRoot/arrivals.csv" -UseQuotes AsNeeded
New-SimulatedTrade -Model Patch -Symbol FOXT -Count 2000 -Setting @{ InactiveScale = 30; Noise = 0.1 } |
    Select-Object Time, Symbol, $rounded, Size, Buyer, Seller, TruePatch |
    Export-Csv "$PSScriptRoot/brokers.csv" -UseQuotes AsNeeded

# A day as Binance would publish it, with no header, and with a rise of 30 cents after its 1,800th trade.
$id = 0
New-SimulatedTrade -Model Roll -Count 3000 -Price 42 -Setting $onGrid | ForEach-Object {
    $price = [decimal] $_.Price + (++$id -gt 1800 ? 0.3d : 0d)
    $stamp = [DateTimeOffset]::new($_.Time.Ticks, [timespan]::Zero).ToUnixTimeMilliseconds()
    $id, $price, $_.Size, ($price * $_.Size), $stamp, ($_.TrueSign -lt 0), $true -join ','
} | Set-Content "$PSScriptRoot/SIMUSDT-trades-2024-01-02.csv"

$null = Import-Trade "$PSScriptRoot/trades.csv" -Symbol ALFA | Invoke-RollSign | Select-Object -First 70 |
    Export-MarketReport "$PSScriptRoot/../docs/images/signs.svg"
