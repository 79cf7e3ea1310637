# Table views. A column is 'Property Width [Format]', and a '>' before the width aligns it right.
# 'Property=Label' gives it a shorter heading. A width of * takes the rest of the line.
@{
    'MarketMicro.Trade' = 'Time 28', 'Symbol 10', 'Price >14', 'Size >12', 'Sign >4', 'Bid >12', 'Ask >12'
    'MarketMicro.Quote' = 'Time 28', 'Symbol 12', 'Bid >14', 'Ask >14', 'BidSize >12', 'AskSize >12'
    'MarketMicro.Tape'  = 'Count >10', 'Start 28', 'End 28', 'Symbols 14', 'Source *'
}
