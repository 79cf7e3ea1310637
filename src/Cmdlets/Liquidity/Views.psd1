@{
    'MarketMicro.Trade#QuoteSigned' = 'Time 28', 'Symbol 10', 'Price >13', 'Sign >4', 'SignRule 8', 'Bid >13', 'Ask >13'
    'MarketMicro.Trade#Costs'       = @(
        'Time 28', 'Symbol 8', 'Price >11', 'Midpoint >11', 'EffectiveSpread=Effective >10 G4',
        'RealizedSpread=Realized >10 G4', 'PriceImpact >11 G4'
    )
    'MarketMicro.LiquiditySummary'  = @(
        'Symbol 10', 'Date 10', 'Count >8', 'QuotedSpreadBps=QuotedBps >9 F3', 'EffectiveSpreadBps=EffectiveBps >12 F3',
        'RealizedSpreadBps=RealizedBps >11 F3', 'PriceImpactBps=ImpactBps >9 F3', 'Status *'
    )

    'MarketMicro.LiquiditySummary#Interval' = @(
        'Symbol 8', 'Start 19 s', 'Count >6', 'QuotedSpreadBps=QuotedBps >9 F3',
        'EffectiveSpreadBps=EffectiveBps >12 F3', 'RealizedSpreadBps=RealizedBps >11 F3',
        'PriceImpactBps=ImpactBps >9 F3', 'Status *'
    )
}
