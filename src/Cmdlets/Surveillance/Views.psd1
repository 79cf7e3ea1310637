@{
    'MarketMicro.MarketAnomaly' = @('Symbol 8', 'Date 10', 'Kind 13', 'Score >5 F1', 'Explanation *')
}
