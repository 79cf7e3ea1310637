using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>One watcher for each instrument or market among the files that a command is given.</summary>
/// <param name="first">Watches the first file, and all rows that have none.</param>
/// <param name="create">Makes a further watcher, or is null if the first must watch all.</param>
internal sealed class Watchers(IntensityWatcher first, Func<IntensityWatcher>? create)
{
    private readonly List<IntensityWatcher> _all = [first];
    private readonly Dictionary<string, IntensityWatcher> _byFile = [];

    public IReadOnlyList<IntensityWatcher> All => _all;

    public InstrumentSorter Sorter { get; } = new();

    /// <summary>Two files without symbols that share the first watcher although nothing but that joins them.</summary>
    public (Footprint One, Footprint Other)? Strangers =>
        create is null
        && Sorter.Instruments.Select(tapes => tapes[0]).Where(tape => !tape.Kind.HasSymbols)
            .DistinctBy(tape => tape.Title!.Name).ToList() is [var one, var other, ..]
            ? (one, other)
            : null;

    public IntensityWatcher Of(Tape tape)
    {
        if (tape.Source is not { } file)
        {
            return first;
        }

        if (!_byFile.TryGetValue(file, out IntensityWatcher? watcher))
        {
            int instrument = Sorter.Place(new Footprint(tape));
            if (create is not null && instrument == _all.Count)
            {
                _all.Add(create());
            }

            _byFile[file] = watcher = create is null ? first : _all[instrument];
        }

        return watcher;
    }
}
