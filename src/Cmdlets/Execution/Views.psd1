@{
    'MarketMicro.OrderExecution'   = @(
        'Symbol 8', 'Order 7', 'Trader 6', 'Date 10 yyyy-MM-dd', 'Side >4', 'Size >8 G7',
        'ShortfallBps=Shortfall >9 F2', 'VwapSlippageBps=VsVwap >8 F2', 'Status 31'
    )
    'MarketMicro.ExecutionCost'    = @(
        'Group 12', 'Orders >6', 'Value >13 N0', 'ShortfallBps=Shortfall >9 F2', 'ShortfallStandardError=Error >7 F2',
        'QValue >6 F3', 'VwapSlippageBps=VsVwap >8 F2', 'Status *'
    )
    'MarketMicro.ImpactCurvePoint' = @(
        'Group 10', 'Orders >6', 'VolumeShare >11 G3', 'Impact >7 F3', 'ImpactStandardError=Error >6 F3',
        'FittedImpact=Fitted >7 F3', 'Exponent >8 F2', 'ExponentStandardError=ExponentError >13 F2', 'Status *'
    )
}
