namespace MarketMicro.Training;

/// <summary>Simulations of the Roll model: near the paper's Table 2, and with grids, persistence and fills.</summary>
internal static class RollLessons
{
    public static Lesson Draw(RandomSource random)
    {
        bool plain = random.Happens(0.3);
        var model = new RollSimulation
        {
            EfficientVariance = 1e-8 * random.LogNormal(plain ? 0.5 : 1.4),
            TickSize = plain || random.Happens(0.25) ? 0 : 0.02 * random.LogNormal(1.5),
            Persistence = plain || random.Happens(0.4) ? 0 : 0.85 * random.NextDouble(),
            SplitFills = plain || random.Happens(0.5) ? 0 : 0.5 * random.NextDouble(),
        };
        var frame = new SimulationFrame(random.Happens(0.4) ? random.Next(30, 128) : 1024);
        Tape tape = model.Generate(frame, random, CancellationToken.None);
        var lesson = Lesson.Of(tape.BySymbol()[0], ((SignColumn)tape.Find("TrueSign")!).Values);
        List<Print> prints = [.. Enumerable.Range(0, lesson.Count).Select(trade => Print.Of(lesson, trade))];
        double stretch = random.Between(0.003, 3);
        prints = prints.ConvertAll(print => print with { Time = (long)((print.Time - frame.Start.Ticks) * stretch) });
        return Print.ToLesson(
            model.TickSize > 0 && random.Happens(0.6) ? WithSweeps(prints, model.TickSize, random) : prints,
            withTimes: !random.Happens(0.2), withSizes: !random.Happens(0.2));
    }

    /// <summary>Adds what the model lacks and any market has: jumps, and orders that take several prices.</summary>
    private static List<Print> WithSweeps(List<Print> prints, double tick, RandomSource random)
    {
        double rate = random.Between(0.002, 0.05);
        List<Print> swept = [];
        double jumps = 0;
        foreach (Print print in prints)
        {
            bool isOrder = swept is not [.., var last] || last.Time < print.Time;
            bool jumped = isOrder && random.Happens(rate);
            jumps += jumped ? Math.Round(5 * random.NextNormal()) : 0;
            swept.Add(print with { Price = Math.Round(print.Price / tick) + jumps });
            int further = isOrder && random.Happens(jumped ? 0.5 : rate) ? random.Next(1, 4) : 0;
            for (int fill = 0; fill < further; fill++)
            {
                jumps += print.Sign;
                swept.Add(swept[^1] with { Price = swept[^1].Price + print.Sign, Opens = false });
            }
        }

        return swept;
    }
}
