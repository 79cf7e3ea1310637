using MarketMicro.Files;

namespace MarketMicro.Training;

/// <summary>
/// Trains the models that the scoreboard scores. Each tape gets two model files that never saw it: one trained without
/// a fifth of the tapes, and one without a fifth of the venues.
/// </summary>
internal static class Folds
{
    private const int Count = 5;

    public static void Write(List<LabelledTape> tapes, string folder, int seed)
    {
        List<string> instruments = [.. tapes.Select(tape => tape.Instrument).Distinct()];
        Dictionary<string, int> venues = DealVenues(tapes);
        (string Kind, LabelledTape[] LeftOut)[] folds =
        [
            .. tapes.GroupBy(tape => instruments.IndexOf(tape.Instrument) % Count).Select(f => ("tapes", f.ToArray())),
            .. tapes.GroupBy(tape => venues[tape.Venue]).Select(fold => ("venues", fold.ToArray())),
        ];
        Work.For(folds.Length, index => Write(folds[index].Kind, folds[index].LeftOut), CancellationToken.None);

        void Write(string kind, LabelledTape[] leftOut)
        {
            var curriculum = new Curriculum([.. tapes.Except(leftOut)]);

            // No figure is about the causal network without a venue, so it is not trained.
            var weights = new SignWeights(
                curriculum.Train(Network.Hindsight, seed),
                kind == "tapes" ? curriculum.Train(Network.Causal, seed) : new float[Network.Causal.Size]);
            string models = Directory.CreateDirectory(Path.Combine(folder, kind)).FullName;
            foreach (LabelledTape tape in leftOut)
            {
                SignModelFile.Save(Path.Combine(models, $"{tape.Name}.json"), weights);
            }

            Console.WriteLine($"Trained without {string.Join(", ", leftOut.Select(tape => tape.Name))}.");
        }
    }

    /// <summary>Each venue, from the largest, goes to the fold that has the fewest tapes so far.</summary>
    private static Dictionary<string, int> DealVenues(List<LabelledTape> tapes)
    {
        int[] sizes = new int[Count];
        Dictionary<string, int> folds = [];
        foreach ((string venue, int size) in tapes.CountBy(tape => tape.Venue).OrderByDescending(venue => venue.Value))
        {
            folds[venue] = Array.IndexOf(sizes, sizes.Min());
            sizes[folds[venue]] += size;
        }

        return folds;
    }
}
