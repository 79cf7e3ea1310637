@{
    'MarketMicro.Trade#Parties'       = 'Time 28', 'Symbol 10', 'Price >14', 'Size >10', 'Buyer 8', 'Seller 8'
    'MarketMicro.Trade#Legs'          = @(
        'Time 28', 'Symbol 10', 'Price >14', 'Size >10', 'Trader 8', 'Side >4', 'Account 8'
    )
    'MarketMicro.InventoryPatch'      = @(
        'Symbol 8', 'Trader 8', 'Start 28', 'TradeCount=Trades >7', 'Length >8', 'NetVolume >12',
        'ParticipationRate=Rate >5 F3', 'PriceMoveBps=MoveBps >8 F1', 'Evidence >8 F1'
    )
    'MarketMicro.PatchComparison'     = @(
        'Symbol 8', 'Trader 8', 'LocalJaccard >12 F3', 'GlobalJaccard >13 F3', 'Nesting >7 F3', 'CutDistance >11 F1',
        'ChanceDistance >14 F1', 'Status *'
    )
    'MarketMicro.TraderInventory'     = @(
        'Symbol 10', 'Trader 10', 'Time 28', 'Price >12 G8', 'Count >7', 'Change >12', 'Position >13'
    )
    'MarketMicro.MarketMakerDay'      = @(
        'Symbol 8', 'Date 10', 'Trader 7', 'Class 7', 'Volume >10', 'InitiatedShare=Initiated >9 F3',
        'IncreasingShare=Increasing >10 F3', 'ClosingInventory=Closing >10', 'ProfitPerContract >17 F4'
    )
    'MarketMicro.MarketMakerInterval' = @(
        'Symbol 8', 'Class 7', 'Start 8', 'Count >8', 'InitiatedShare=Initiated >9 F3',
        'IncreasingShare=Increasing >10 F3', 'InitiatedPValue=InitiatedP >10 F4', 'IncreasingPValue=IncreasingP >11 F4',
        'Status *'
    )
    'MarketMicro.MarketMakerProfit'   = @(
        'Symbol 8', 'Class 7', 'IsEventDay=Event 5', 'Quartile >8', 'Count >6', 'Mean >10 F4',
        'StandardDeviation=StDev >10 F4', 'Median >10 F4', 'PValue >6 F4', 'Status *'
    )
}
