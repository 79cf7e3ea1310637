@{
    'MarketMicro.Trade#Merged' = 'Time 28', 'Symbol 12', 'Price >14 G10', 'Size >14', 'Sign >4', 'TradeCount >10'
    'MarketMicro.TradeSummary' = @(
        'Symbol 9', 'Days >4', 'Count >9', 'MeanPrice >10 G6', 'MeanSize >9 G5', 'MeanDuration >12 G4',
        'VolatilityBps >13 G4', 'BuyShare >8 F3', 'Status *'
    )
}
