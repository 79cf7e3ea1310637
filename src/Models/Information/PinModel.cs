using MarketMicro.Numerics;
using MathNet.Numerics;

namespace MarketMicro.Information;

/// <summary>
/// The model of Easley, Hvidkjaer and O'Hara (2002). A day has news with probability alpha, which is bad with
/// probability delta. Buys and sells are Poisson, and news adds mu to the rate of its side.
/// </summary>
/// <remarks>
/// A point is the log odds of alpha and delta, then the logarithms of mu and of the rates of buys and sells. The three
/// kinds of day are weighed in logarithms, against the likeliest (Lin and Ke, 2011), so no count overflows.
/// </remarks>
internal sealed class PinModel(IReadOnlyList<DayCount> days) : ILikelihood
{
    private static readonly double[] Shares = [0.1, 0.5, 0.9];

    private readonly double[] _logFactorials =
        [.. days.Select(day => SpecialFunctions.GammaLn(day.Buys + 1) + SpecialFunctions.GammaLn(day.Sells + 1))];

    public int Count => days.Count;

    /// <summary>
    /// A grid that keeps the mean counts, as Yan and Zhang's (2012) does. Its mu are multiples of the imbalance's
    /// deviation, which suits any number of trades.
    /// </summary>
    public IEnumerable<double[]> Starts()
    {
        double buys = days.Average(day => day.Buys);
        double sells = days.Average(day => day.Sells);
        double deviation = Math.Sqrt(days.Average(day => Math.Pow(day.Buys - day.Sells - buys + sells, 2)) + 1);
        return from alpha in Shares
               from delta in Shares
               from multiple in (double[])[0.5, 1.5, 3]
               let mu = multiple * deviation
               select new[]
               {
                   SpecialFunctions.Logit(alpha), SpecialFunctions.Logit(delta), Math.Log(mu),
                   Math.Log(Math.Max(buys - (alpha * (1 - delta) * mu), buys / 10)),
                   Math.Log(Math.Max(sells - (alpha * delta * mu), sells / 10)),
               };
    }

    public void Sum(double[] point, int count, LikelihoodSum sum)
    {
        var at = Parameters.At(point);
        for (int i = 0; i < count; i++)
        {
            (double buys, double sells, _) = days[i];
            (double logRatio, double good, double bad) = at.Weigh(days[i]);
            double quiet = (buys * point[3]) - at.Buy + (sells * point[4]) - at.Sell - _logFactorials[i];
            double raisedBuys = good * buys / (at.Buy + at.Mu);
            double raisedSells = bad * sells / (at.Sell + at.Mu);
            sum.Add(
                quiet + logRatio,
                [
                    good + bad - at.Alpha,
                    bad - (at.Delta * (good + bad)),
                    at.Mu * (raisedBuys + raisedSells - good - bad),
                    buys - at.Buy - (at.Mu * raisedBuys),
                    sells - at.Sell - (at.Mu * raisedSells),
                ]);
        }
    }

    /// <summary>The mean square of the counts' Pearson residuals, with each day taken as its likeliest kind.</summary>
    public double Dispersion(Parameters at) => days.Average(day =>
    {
        (_, double good, double bad) = at.Weigh(day);
        double buys = at.Buy + (good > 0.5 ? at.Mu : 0);
        double sells = at.Sell + (bad > 0.5 ? at.Mu : 0);
        return ((Math.Pow(day.Buys - buys, 2) / buys) + (Math.Pow(day.Sells - sells, 2) / sells)) / 2;
    });

    /// <summary>The greatest log-likelihood if no day has news.</summary>
    public double WithoutNews()
    {
        double buys = days.Average(day => day.Buys);
        double sells = days.Average(day => day.Sells);
        return (Count * ((buys * (Math.Log(buys) - 1)) + (sells * (Math.Log(sells) - 1)))) - _logFactorials.Sum();
    }

    internal sealed record Parameters(double Alpha, double Delta, double Mu, double Buy, double Sell)
    {
        private readonly double _logQuiet = Math.Log(1 - Alpha);
        private readonly double _logGood = Math.Log(Alpha * (1 - Delta)) - Mu;
        private readonly double _logBad = Math.Log(Alpha * Delta) - Mu;
        private readonly double _perBuy = Math.Log(1 + (Mu / Buy));
        private readonly double _perSell = Math.Log(1 + (Mu / Sell));

        public double Pin => Alpha * Mu / ((Alpha * Mu) + Buy + Sell);

        public static Parameters At(double[] point) => new(
            SpecialFunctions.Logistic(point[0]), SpecialFunctions.Logistic(point[1]), Math.Exp(point[2]),
            Math.Exp(point[3]), Math.Exp(point[4]));

        /// <summary>The day's likelihood over that without news, and the probabilities of good and bad news.</summary>
        public (double LogRatio, double Good, double Bad) Weigh(DayCount day)
        {
            double logGood = _logGood + (day.Buys * _perBuy);
            double logBad = _logBad + (day.Sells * _perSell);
            double top = Math.Max(_logQuiet, Math.Max(logGood, logBad));
            double good = Math.Exp(logGood - top);
            double bad = Math.Exp(logBad - top);
            double total = Math.Exp(_logQuiet - top) + good + bad;
            return (top + Math.Log(total), good / total, bad / total);
        }
    }
}
