@{
    'MarketMicro.TradeClustering'     = @(
        'Symbol 8', 'Method 6', 'Observations=Waits >8', 'BranchingRatio=Branching >9 F3', 'Persistence >11 F4',
        'HalfLifeSeconds=HalfLife >9 G4', 'Status *'
    )
    'MarketMicro.InformedTrading'     = @(
        'Symbol 8', 'Days >5', 'Pin >6 F4', 'PinStandardError=Error >6 F4', 'Alpha >6 F3', 'Delta >6 F3', 'Mu >9 F1',
        'Status *'
    )
    'MarketMicro.VpinBucket'          = @(
        'Symbol 8', 'Bucket >6', 'End 28', 'BuyVolume >12 G7', 'SellVolume >12 G7', 'Vpin >6 F4', 'Status *'
    )
    'MarketMicro.HasbrouckImpact'     = @(
        'Symbol 8', 'Observations >12', 'ImmediateBps >12 G4', 'PermanentBps >12 G4',
        'PermanentStandardError=Error >8 G2', 'InformationShare=Share >5 F2', 'Status *'
    )
    'MarketMicro.MrrImpact'           = @(
        'Symbol 8', 'Observations >12', 'PermanentBps >12 G4', 'TransitoryBps >13 G4', 'Rho >6 F3',
        'AdverseSelectionShare=Share >5 F2', 'Status *'
    )
    'MarketMicro.GlostenHarrisImpact' = @(
        'Symbol 8', 'Observations >12', 'PermanentBps >12 G4', 'TransitoryBps >13 G4',
        'AdverseSelectionShare=Share >5 F2', 'Status *'
    )
    'MarketMicro.KyleImpact'          = @(
        'Symbol 8', 'Observations >12', 'Lambda >11 G4', 'LambdaStandardError=Error >9 G2', 'RSquared >8 F3', 'Status *'
    )
    'MarketMicro.AmihudImpact'        = @(
        'Symbol 8', 'Observations >12', 'Illiquidity >11 G4', 'IlliquidityStandardError=Error >9 G2', 'Status *'
    )
}
