@{
    'MarketMicro.SpreadDuration' = @(
        'Time 28', 'Symbol 10', 'Spread >12 G6', 'Duration >14 F6', 'AdjustedDuration >16 F4'
    )
    'MarketMicro.MarkovTest'     = @(
        'Symbol 8', 'Method 11', 'Count >8', 'Lag >4', 'Statistic >9 F2', 'PValue >6 F4', 'Rejected 8', 'Status *'
    )
    'MarketMicro.UnitRootTest'   = @(
        'Symbol 8', 'Series 10', 'Count >8', 'Lag >3', 'Statistic >10 F4', 'PValue >6 F4', 'Rejected 8', 'Status *'
    )
}
