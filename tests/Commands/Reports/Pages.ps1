# Dot-sourced by the tests of reports: the input of a page of each kind, from real markets or else from the samples.
$Files = $env:MARKETMICRO_DATA ? @{
    Day = "$env:MARKETMICRO_DATA/signed/nasdaq-amzn.csv"
    Days = "$env:MARKETMICRO_DATA/durations/acdm-share.csv"
    Market = "$env:MARKETMICRO_DATA/brokers/nepse-2024-06-04.gz"
    Members = "$env:MARKETMICRO_DATA/brokers/nepse-hrl.csv"
    Pair = "$env:MARKETMICRO_DATA/brokers/b3-options.csv"
    Quoted = "$env:MARKETMICRO_DATA/quotes/ibm-1990.csv"
} : $(
    New-SimulatedTrade -Symbol (1..30 | ForEach-Object { "S$_" }) -Count 100 -AsTape | Export-Trade "$TestDrive/30.csv"
    New-SimulatedTrade EasleyOHara 4000 -Days 40 | Select-Object *, @{ Name = 'Size'; Expression = { 100 } } |
        Export-Trade "$TestDrive/quoted.csv"
    @{
        Day = "$Root/samples/jumps.csv"; Days = "$Root/samples/arrivals.csv"; Market = "$TestDrive/30.csv"
        Members = "$Root/samples/brokers.csv"; Pair = "$Root/samples/trades.csv"; Quoted = "$TestDrive/quoted.csv"
    }
)

$Pages = [ordered] @{
    day         = { Import-Trade $Files.Day -AsTape }
    market      = { Import-Trade $Files.Market -AsTape | ForEach-Object { $_; $_ | Find-PriceJump } }
    signs       = { Import-Trade $Files.Day -AsTape | ForEach-Object { $_ | Invoke-RollSign; $_ | Measure-RollSpread } }
    jumps       = {
        $trades = Import-Trade $Files.Day -AsTape
        $trades | Find-PriceJump -PerTrade
        $trades | Measure-PriceImpact
        $trades | Measure-IntradayPattern
    }
    intensity   = {
        $trades = Import-Trade $Files.Days -AsTape
        $trades | Measure-TradeIntensity -PerTrade
        $trades | Measure-TradeIntensity
        $trades | Watch-TradeIntensity -Significance 0.001
        $trades | Measure-TradeClustering
    }
    patches     = {
        $trades = Import-Trade $Files.Members -AsTape
        $trades | Get-TraderInventory -Top 2
        ($patches = $trades | Split-InventoryPatch)
        $trades | Split-InventoryPatch -Method Local -Top 8 | Compare-InventoryPatch $patches
    }
    members     = {
        $trades = Import-Trade $Files.Members -AsTape
        $trades | Get-TraderInventory -At 12:00, 24:00
        $trades | Measure-MarketMaker
        'Intraday', 'Profit' | ForEach-Object { $trades | Measure-MarketMaker -Summary $_ }
    }
    execution   = {
        $trades = Import-Trade $Files.Members -AsTape
        $trades | Measure-Execution
        $trades | Measure-Execution -GroupBy Trader
        $trades | Split-InventoryPatch | Measure-Execution $trades -Summary Impact -GroupBy Style
    }
    costs       = {
        $trades = Import-Trade $Files.Quoted -AsTape
        $trades | Measure-Liquidity
        $trades | Measure-Liquidity -Interval 30m
        $trades | Get-SpreadDuration
        $trades | Test-MarkovProperty
        $trades | Test-UnitRoot
    }
    anomalies   = { Import-Trade $Files.Quoted -AsTape | Find-MarketAnomaly -Significance 0.1 }
    bars        = {
        Import-Trade $Files.Day -AsTape | ConvertTo-TradeBar 5m -AsTape | ForEach-Object { $_; $_ | Measure-BarSpread }
        Import-Trade $Files.Day -AsTape | Measure-Trade
    }
    volatility  = {
        $trades = Import-Trade $Files.Quoted -AsTape
        @{}, @{ Signature = $true }, @{ Forecast = $true } | ForEach-Object { $trades | Measure-Volatility @_ }
        Import-Trade $Files.Pair -AsTape | Measure-Covariance
    }
    information = {
        $trades = Import-Trade $Files.Quoted -AsTape
        [enum]::GetNames([MarketMicro.FlowImpactMethod]) | ForEach-Object { $trades | Measure-FlowImpact -Method $_ }
        'Pin', 'Vpin' | ForEach-Object { $trades | Measure-InformedTrading -Method $_ }
    }
}
