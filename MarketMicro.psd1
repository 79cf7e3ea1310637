@{
    RootModule           = 'bin/MarketMicro.Cmdlets.dll'
    RequiredAssemblies   = 'bin/MarketMicro.Cmdlets.dll'
    TypesToProcess       = 'bin/MarketMicro.Types.ps1xml'
    FormatsToProcess     = 'bin/MarketMicro.Format.ps1xml'
    ModuleVersion        = '0.2.0'
    GUID                 = '6f1c5a0e-3b7d-4e52-9c1a-8d2e47b0a913'
    Author               = 'MarketMicro maintainers'
    Copyright            = '(c) MarketMicro maintainers. MIT licence.'
    Description          = 'Market microstructure from tick files: signs, jumps, intensity, hidden orders and spreads.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = 'Core'
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Import-Trade', 'Import-Quote', 'Export-Trade'
        'Select-Trade', 'Select-Quote', 'Merge-Trade', 'Measure-Trade'
        'ConvertTo-TradeBar', 'Measure-BarSpread'
        'Invoke-RollSign', 'New-SignModel', 'Measure-RollSpread'
        'Join-Quote', 'Invoke-QuoteSign', 'Measure-Liquidity'
        'Find-PriceJump', 'Measure-PriceImpact', 'Measure-IntradayPattern'
        'Measure-Volatility', 'Measure-Covariance'
        'Measure-TradeIntensity', 'Watch-TradeIntensity'
        'Find-MarketAnomaly'
        'Measure-FlowImpact', 'Measure-InformedTrading', 'Measure-TradeClustering'
        'Split-InventoryPatch', 'Compare-InventoryPatch', 'Get-TraderInventory', 'Measure-MarketMaker'
        'Measure-Execution'
        'Test-MarkovProperty', 'Get-SpreadDuration', 'Test-UnitRoot'
        'Export-MarketReport', 'New-SimulatedTrade'
    )
    PrivateData          = @{
        PSData = @{ Tags = 'Finance', 'Microstructure', 'TickData', 'Windows', 'Linux', 'MacOS' }
    }
}
