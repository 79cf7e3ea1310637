@{
    'MarketMicro.Trade#Intensity' = @(
        'Time 28', 'Symbol 8', 'Duration >11 G6', 'Intensity >11 G4', 'LowerWait >11 G4', 'UpperWait >11 G4',
        'DurationProbability=Probability >11 F4'
    )
    'MarketMicro.TradeIntensity'  = @(
        'Symbol 9', 'Count >8', 'MeanDuration >12 G5', 'Omega >6 F4', 'Intensity >9 G4', 'Unit 6',
        'MedianWait >10 G5', 'UpperWait >10 G5', 'Status *'
    )
    'MarketMicro.IntensityAlert'  = @(
        'Time 28', 'Symbol 12', 'Kind 14', 'Count >5', 'Observed >11 G5', 'Expected >11 G5', 'Probability >11 G2'
    )
}
