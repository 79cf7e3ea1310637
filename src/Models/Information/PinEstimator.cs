using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Information;

/// <summary>Fits <see cref="PinModel"/> to a symbol's days, and judges the fit.</summary>
internal static class PinEstimator
{
    public const string TooFewDays = "Too few days: Pin needs 10, Vpin one";
    public const string OneSided = "One-sided flow";
    public const string NoNews = "No days with news";
    public const string Overdispersed = "Counts vary more than the model allows";
    public const string FewDays = "Fewer than 30 days";

    private const int FewestDays = 10;
    private const int AmpleDays = 30;
    private const double GreatestDispersion = 2;

    /// <summary>Chance gives three more parameters such a gain in log-likelihood once in a hundred times.</summary>
    private const double LeastGain = 5.67;

    public static InformedTrading Measure(IReadOnlyList<DayCount> days, CancellationToken cancellation)
    {
        var result = new InformedTrading { Days = days.Count, Count = (long)days.Sum(day => day.Buys + day.Sells) };
        if (days.Count < FewestDays || days.All(day => day.Buys == 0) || days.All(day => day.Sells == 0))
        {
            return result with { Status = days.Count < FewestDays ? TooFewDays : OneSided };
        }

        var model = new PinModel(days);
        LikelihoodFit fit = new MaximumLikelihood(model, cancellation).Fit(model.Starts());
        bool hasNews = fit.LogLikelihood - model.WithoutNews() > LeastGain;
        if (!hasNews || !fit.IsInterior)
        {
            return result with { Status = hasNews ? LikelihoodFit.OnBoundary : NoNews };
        }

        double dispersion = model.Dispersion(PinModel.Parameters.At(fit.Point));
        string status = dispersion > GreatestDispersion ? Overdispersed
            : days.Count < AmpleDays ? FewDays
            : Statuses.Ok;
        return Describe(fit, result) with
        {
            Dispersion = dispersion,
            Status = SignOrigins.Qualify(status, days.Any(day => day.IsGuessed)),
        };
    }

    private static InformedTrading Describe(LikelihoodFit fit, InformedTrading result)
    {
        Estimate pin = Of(at => at.Pin);
        Estimate alpha = Of(at => at.Alpha);
        Estimate delta = Of(at => at.Delta);
        Estimate mu = Of(at => at.Mu);
        Estimate buy = Of(at => at.Buy);
        Estimate sell = Of(at => at.Sell);
        return result with
        {
            Pin = pin.Value,
            PinStandardError = pin.Error,
            Alpha = alpha.Value,
            AlphaStandardError = alpha.Error,
            Delta = delta.Value,
            DeltaStandardError = delta.Error,
            Mu = mu.Value,
            MuStandardError = mu.Error,
            EpsilonBuy = buy.Value,
            EpsilonBuyStandardError = buy.Error,
            EpsilonSell = sell.Value,
            EpsilonSellStandardError = sell.Error,
            LogLikelihood = fit.LogLikelihood,
        };

        Estimate Of(Func<PinModel.Parameters, double> parameter) =>
            fit.Of(point => parameter(PinModel.Parameters.At(point)));
    }
}
