namespace MarketMicro.Signing;

/// <summary>An estimate of the Roll model in units of the log price. What is undefined is NaN.</summary>
/// <param name="Variance">Of the efficient price's step from one observation to the next.</param>
internal sealed record RollFit(int Observations, double HalfSpread, double Variance, string Status = Statuses.Ok)
{
    /// <summary>Two parameters need more than two returns.</summary>
    public const int FewestObservations = 4;

    public double LogLikelihood { get; init; } = double.NaN;

    public double HalfSpreadError { get; init; } = double.NaN;

    public double VarianceError { get; init; } = double.NaN;

    /// <summary>Whether the fit can tell a buy from a sell.</summary>
    public bool HasSpread => HalfSpread > 0;

    /// <summary>The empty fit of returns from which nothing can be estimated, or null if something can.</summary>
    public static RollFit? Refusal(ReadOnlySpan<double> returns)
    {
        int count = returns.Length + 1;
        string? reason = count > 1 && !returns.ContainsAnyExcept(0) ? SigningStatuses.ConstantPrices
            : count < FewestObservations ? SigningStatuses.TooFewTrades
            : null;
        return reason is null ? null : new RollFit(count, double.NaN, double.NaN, reason);
    }

    /// <summary>Adds standard errors from the curvature of a log-likelihood that has its maximum at this fit.</summary>
    /// <param name="logLikelihood">A function of the half-spread and the variance.</param>
    public RollFit WithErrors(Func<double, double, double> logLikelihood)
    {
        if (Status != Statuses.Ok)
        {
            return this;
        }

        // Central differences in relative steps, because the parameters lie many orders of magnitude apart.
        const double Step = 1e-3;
        double peak = At(0, 0);
        double bySpread = (2 * peak) - At(1, 0) - At(-1, 0);
        double byVariance = (2 * peak) - At(0, 1) - At(0, -1);
        double mixed = (At(1, -1) + At(-1, 1) - At(1, 1) - At(-1, -1)) / 4;
        double determinant = (bySpread * byVariance) - (mixed * mixed);
        return bySpread > 0 && determinant > 0
            ? this with
            {
                HalfSpreadError = Step * HalfSpread * Math.Sqrt(byVariance / determinant),
                VarianceError = Step * Variance * Math.Sqrt(bySpread / determinant),
            }
            : this with { Status = SigningStatuses.FlatLikelihood };

        double At(int spreadSteps, int varianceSteps) =>
            logLikelihood(HalfSpread * (1 + (Step * spreadSteps)), Variance * (1 + (Step * varianceSteps)));
    }
}
