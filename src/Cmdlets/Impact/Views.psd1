@{
    'MarketMicro.Trade#Jumps'     = @(
        'Time 28', 'Symbol 8', 'Price >11 G8', 'FundamentalValue=Value >11 G7', 'LowerBand >11 G7', 'UpperBand >11 G7',
        'JumpKind 10'
    )
    'MarketMicro.PriceJump'       = @(
        'Symbol 8', 'Time 28', 'Kind 10', 'Price >12 G8', 'ExpectedPrice >13 G7', 'SizeBps >9 F1',
        'QValue >9 G2'
    )
    'MarketMicro.PriceImpact'     = @(
        'Symbol 8', 'Count >8', 'BuyPermanentBps=BuyPermanent >12 F3', 'BuyTransitoryBps=BuyTransitory >13 F3',
        'SellPermanentBps=SellPermanent >13 F3', 'SellTransitoryBps=SellTransitory >14 F3', 'Status *'
    )
    'MarketMicro.IntradayPattern' = @(
        'Symbol 8', 'TimeOfDay 9', 'Count >8', 'VolatilityFactor=Volatility >10 F2', 'DurationSeconds=Duration >9 G4',
        'LogSize >7 F2', 'LogValue >8 F2', 'Status *'
    )
}
