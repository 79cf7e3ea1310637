using MarketMicro.Intensity;
using MarketMicro.Tests.Intensity;

namespace MarketMicro.Benchmarks;

/// <summary>How well omega is recovered and the prediction intervals cover, on simulated trades.</summary>
internal sealed class IntensityFitStudy : IStudy
{
    public void Run(TextWriter output)
    {
        output.WriteLine(
            "| Omega | Series | Trades | Mean estimate | Within 3 errors | Coverage | Constant rate rejected |");
        output.WriteLine("|---|---|---|---|---|---|---|");
        (double, int, int)[] cases =
        [
            (0.7, 2000, 50), (0.8, 2000, 100), (0.9, 1000, 300), (0.95, 500, 1000), (0.9, 100, 20_000), (1, 2000, 300),
        ];
        foreach ((double omega, int series, int trades) in cases)
        {
            Tape[] tapes = Trials.Simulate(new IntensitySimulation { Omega = omega }, series, trades);
            TradeIntensity[] fits = Array.ConvertAll(tapes, tape => Trials.Measure(tape));
            double within = fits.Average(
                fit => Math.Abs(fit.Omega!.Value - omega) <= 3 * (fit.OmegaStandardError ?? 0) ? 1.0 : 0);
            (double below, double above) = Trials.Misses(tapes);
            output.WriteLine(
                $"| {omega} | {series:N0} | {trades:N0} | {fits.Average(fit => fit.Omega):F3} | {within:0.0%} "
                + $"| {1 - below - above:0.0%} | {fits.Average(fit => fit.PValue < 0.05 ? 1.0 : 0):0.0%} |");
        }
    }
}
