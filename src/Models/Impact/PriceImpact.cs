namespace MarketMicro;

/// <summary>How one symbol's trades move its price. Effects are in basis points of the price.</summary>
public sealed record PriceImpact : Result
{
    public string? Symbol { get; init; }

    public ImpactMethod Method { get; init; }

    /// <summary>The number of trades.</summary>
    public int Count { get; init; }

    /// <summary>The size of the trade whose impact is given.</summary>
    public double? TradeSize { get; init; }

    /// <summary>The lasting move in price after an unexpected buy of <see cref="TradeSize"/>.</summary>
    public double? BuyPermanentBps { get; init; }

    /// <summary>How far such a buy trades above the fundamental value that it leaves behind.</summary>
    public double? BuyTransitoryBps { get; init; }

    public double? SellPermanentBps { get; init; }

    public double? SellTransitoryBps { get; init; }

    /// <summary>The size at which the Size coefficients add nothing: the median of the warm-up.</summary>
    public double? ReferenceSize { get; init; }

    /// <summary>The change in the fundamental value for each second since the previous trade (mu).</summary>
    public double? Drift { get; init; }

    /// <summary>The change in the fundamental value for each unit of surprise in the sign (phi).</summary>
    public double? BuyPermanentSign { get; init; }

    public double? SellPermanentSign { get; init; }

    /// <summary>The same for each unit of surprise in the signed log size (lambda).</summary>
    public double? BuyPermanentSize { get; init; }

    public double? SellPermanentSize { get; init; }

    /// <summary>How far a trade of the reference size lies from the fundamental value (phi bar).</summary>
    public double? BuyTransitorySign { get; init; }

    /// <summary>Equal to <see cref="BuyTransitorySign"/>: prices reveal only the sum of the two.</summary>
    public double? SellTransitorySign { get; init; }

    /// <summary>What each unit of log size adds to that distance (lambda bar).</summary>
    public double? BuyTransitorySize { get; init; }

    public double? SellTransitorySize { get; init; }

    /// <summary>The standard deviation of the fundamental value's own step from trade to trade (sigma m).</summary>
    public double? ValueVolatilityBps { get; init; }

    /// <summary>The standard deviation of the noise in a trade's price (sigma y).</summary>
    public double? NoiseVolatilityBps { get; init; }

    /// <summary>The share of the variance of signed size that the last ten trades predict.</summary>
    public double? SurpriseRSquared { get; init; }

    /// <summary>Particle only. A pending jump counts as permanent.</summary>
    public int? PermanentJumps { get; init; }

    public int? TransitoryJumps { get; init; }

    /// <summary>The first of four shares of the variance of returns, which add up to 100.</summary>
    public double? MicrostructurePercent { get; init; }

    public double? ContinuousPercent { get; init; }

    public double? JumpPercent { get; init; }

    public double? OvernightPercent { get; init; }

    public double? DriftStandardError { get; init; }

    public double? BuyPermanentSignStandardError { get; init; }

    public double? SellPermanentSignStandardError { get; init; }

    public double? BuyPermanentSizeStandardError { get; init; }

    public double? SellPermanentSizeStandardError { get; init; }

    public double? BuyTransitorySignStandardError { get; init; }

    public double? SellTransitorySignStandardError { get; init; }

    public double? BuyTransitorySizeStandardError { get; init; }

    public double? SellTransitorySizeStandardError { get; init; }

    /// <summary>Kalman only, as are the likelihood and its tests.</summary>
    public double? ValueVolatilityStandardError { get; init; }

    public double? NoiseVolatilityStandardError { get; init; }

    /// <summary>Of the log prices in basis points, given each day's first.</summary>
    public double? LogLikelihood { get; init; }

    /// <summary>The likelihood-ratio statistic for buys and sells having the same coefficients.</summary>
    public double? SymmetryStatistic { get; init; }

    public double? SymmetryPValue { get; init; }

    /// <summary>The likelihood-ratio statistic for order flow having no effect.</summary>
    public double? OrderFlowStatistic { get; init; }

    public double? OrderFlowPValue { get; init; }

    /// <summary>The number of orders that the trades are fills of.</summary>
    public int OrderCount { get; init; }

    /// <summary>The number of orders after which the impacts were read. Null where they are the model's.</summary>
    public int? SettlingOrders { get; init; }

    /// <summary>Of <see cref="BuyPermanentBps"/>.</summary>
    public double? BuyPermanentStandardError { get; init; }

    public double? SellPermanentStandardError { get; init; }

    /// <summary>The move in an unexpected order's direction, from the price before it to the next order's.</summary>
    public double? Response1Bps { get; init; }

    /// <summary>The same, to the fifth order after it.</summary>
    public double? Response5Bps { get; init; }

    public double? Response20Bps { get; init; }

    public double? Response100Bps { get; init; }

    public double? Response1StandardError { get; init; }

    public double? Response5StandardError { get; init; }

    public double? Response20StandardError { get; init; }

    public double? Response100StandardError { get; init; }

    /// <summary>The part of <see cref="ContinuousPercent"/> that is noise in the price.</summary>
    public double? ContinuousPercentNoise { get; init; }

    /// <summary>The part that is the steps of the fundamental value.</summary>
    public double? ContinuousPercentValue { get; init; }

    /// <summary>The first of four parts of <see cref="JumpPercent"/>.</summary>
    public double? JumpPercentTransitoryUp { get; init; }

    public double? JumpPercentTransitoryDown { get; init; }

    public double? JumpPercentPermanentUp { get; init; }

    public double? JumpPercentPermanentDown { get; init; }

    /// <summary>Of the regression that predicts signed volume.</summary>
    public double? SurpriseConstant { get; init; }

    /// <summary>The sum of its coefficients on ten lags of signed volume.</summary>
    public double? SurpriseVolume { get; init; }

    public double? SurpriseSign { get; init; }

    /// <summary>The same for each basis point of the last ten price changes.</summary>
    public double? SurpriseReturn { get; init; }

    /// <summary>The same for each second of the present duration and the last ten.</summary>
    public double? SurpriseDuration { get; init; }

    public double? SurpriseConstantStandardError { get; init; }

    public double? SurpriseVolumeStandardError { get; init; }

    public double? SurpriseSignStandardError { get; init; }

    public double? SurpriseReturnStandardError { get; init; }

    public double? SurpriseDurationStandardError { get; init; }

    /// <summary>OK, or what the trades cannot tell and why.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
