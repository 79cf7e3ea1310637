using System.Globalization;
using MarketMicro.Tapes;
using MarketMicro.Tests.Signing;
using MarketMicro.Volatility;

namespace MarketMicro.Tests.Volatility;

/// <summary>Against the values of R's highfrequency, corrected where it is wrong.</summary>
public class ReferenceVolatilityTests
{
    private static readonly TradingHours NewYork = TradingHours.From(new(9, 30, 0), new(16, 0, 0), false);

    [Theory]
    [InlineData("taq-trades")]
    [InlineData("ibm-1990")]
    public void Realised_measures_match(string file)
    {
        Dictionary<string, string>[] rows = [.. Table("realized").Where(row => row["File"] == file)];
        Tape tape = RealData.Read($"quotes/{file}.csv");
        List<Series> days =
            tape.Where(row => NewYork.Contains(tape.WallClock![row])).WithHours(NewYork).BySymbolAndDay();
        var settings = new VolatilitySettings { KernelLags = 20, SlowScale = 30, WindowScale = 0.8 };

        Assert.Equal(rows.Length, days.Count);
        foreach ((Dictionary<string, string> row, Series day) in rows.Zip(days))
        {
            DailyVolatility v = VolatilityEstimator.Measure(day, settings, CancellationToken.None);
            double? flatTop =
                VolatilityEstimator.Measure(day, settings with { FlatTop = true }, CancellationToken.None).Kernel;
            string[] names =
            [
                "RV", "BV", "MedRV", "MinRV", "Down", "Up", "RQ", "TQ", "BnsLinear", "BnsRatio", "TickRV", "Noise",
                "Kernel", "KernelFlatTop", "TwoScale", "PreAveraged",
            ];
            double?[] values =
            [
                v.RealizedVariance, v.BipowerVariation, v.MedianVariance, v.MinimumVariance, v.DownsideVariance,
                v.UpsideVariance, v.Quarticity, v.TripowerQuarticity, v.LinearJumpStatistic, v.JumpStatistic,
                v.TickVariance, v.NoiseVariance, v.Kernel, flatTop, v.TwoScale, v.PreAveraged,
            ];
            Assert.All(names.Zip(values), pair => Assert.True(
                Math.Abs((pair.Second / Number(row[pair.First]) ?? 0) - 1) < 1e-9, $"{row["Date"]}: {pair}"));
        }
    }

    [Theory]
    [InlineData("HayashiYoshida", CovarianceMethod.HayashiYoshida, 300)]
    [InlineData("Grid5min", CovarianceMethod.Grid, 300)]
    [InlineData("Grid1s", CovarianceMethod.Grid, 1)]
    public void Covariances_match(string name, CovarianceMethod method, int seconds)
    {
        double expected = Number(Table("covariance").Single(row => row["Name"] == name)["Value"]);
        (PairMember a, PairMember b) =
            PairMember.Pairs(RealData.Read("expected/inputs/two-assets.csv").BySymbolAndDay(), null).Single();
        var estimator = new CovarianceEstimator(method, TimeSpan.FromSeconds(seconds), TimeSpan.Zero);

        Close.Within(1e-9, expected, estimator.Measure(a, b, CancellationToken.None).Covariance);
    }

    [Fact]
    public void Lee_and_Mykland_statistics_match()
    {
        double[] expected = [.. Table("lee-mykland").Select(row => Number(row["Z"]))];
        Series symbol = RealData.Read("quotes/taq-trades.csv").BySymbol()[0];
        List<LeeMykland.Test> tests = new LeeMykland(0.05, null, 15).Tests(symbol, CancellationToken.None).Tests;

        Close.Each(expected, tests.Select(test => test.Statistic), 1e-9);
        Assert.Equal(3.514877, tests[0].Threshold, 6);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<Dictionary<string, string>> Table(string name)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        string[] lines = File.ReadAllLines(Path.Combine(RealData.Folder, "expected", $"{name}.csv"));
        return lines.Skip(1).Select(line => lines[0].Split(',').Zip(line.Split(',')).ToDictionary());
    }
}
