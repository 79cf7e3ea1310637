@{
    'MarketMicro.DailyVolatility'     = @(
        'Symbol 8', 'Date 10', 'Count >8', 'Duration 8 hh\:mm\:ss', 'Volatility >10 G4',
        'RealizedVariance=Realized >10 0.000e0', 'JumpPValue >10 F3', 'Status *'
    )
    'MarketMicro.VolatilitySignature' = @(
        'Symbol 8', 'Date 10', 'Interval 8', 'Returns >7', 'RealizedVariance >16 0.000e0',
        'Volatility >10 G4', 'Status *'
    )
    'MarketMicro.VolatilityForecast'  = @(
        'Symbol 8', 'Date 10', 'Days >5', 'Volatility >10 G4', 'Lower >9 G4', 'Upper >9 G4',
        'RSquared >8 F2', 'Status *'
    )
    'MarketMicro.DailyCovariance'     = @(
        'Symbol 9', 'Reference 9', 'Date 10', 'Covariance >10 0.000e0', 'Correlation >11 F3', 'Beta >7 F3',
        'LeadSeconds >11 G3', 'Status *'
    )
    'MarketMicro.Trade#GridJumps'     = @(
        'Time 28', 'Symbol 8', 'Price >11 G8', 'LowerBand >11 G7', 'UpperBand >11 G7', 'JumpStatistic >13 F2',
        'JumpKind 10'
    )
}
