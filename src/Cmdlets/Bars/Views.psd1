@{
    'MarketMicro.Trade#Bar' = @(
        'Symbol 9', 'Start 19 s', 'Open >9 G7', 'High >9 G7', 'Low >9 G7', 'Close >9 G7', 'Volume >10 G8', 'Count >6',
        'Imbalance >10 G7'
    )
    'MarketMicro.BarSpread' = @(
        'Symbol 8', 'Method 13', 'End 19 s', 'Count >6', 'SpreadBps >9 G4', 'SignedSpread >12 G4', 'Status 17'
    )
}
