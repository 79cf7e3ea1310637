@{
    'MarketMicro.SignModel'    = @(
        'Count >8', 'TestCount >9', 'Accuracy >8 F3', 'DefaultAccuracy >15 F3', 'TickAccuracy >12 F3', 'Adapted 7',
        'Status *'
    )
    'MarketMicro.Trade#Signed' = @(
        'Time 28', 'Symbol 8', 'Price >11', 'Sign >4', 'BuyProbability >14 F3', 'EfficientPrice >14 G8',
        'HalfSpread >11 G4'
    )
    'MarketMicro.RollSpread'   = @(
        'Symbol 8', 'Date 10', 'Count >8', 'HalfSpread >10 G4', 'HalfSpreadBps >13 F3', 'Bounce >10 G4',
        'EfficientVariance >17 G3', 'Status *'
    )
}
