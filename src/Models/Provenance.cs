using MarketMicro.Tapes;

namespace MarketMicro;

/// <summary>
/// One run of a command, which its tapes and results point to so that a report can say how they were made. It is
/// complete when the command ends, and does not leave its process.
/// </summary>
/// <param name="settings">The parameters that were given, as a script would write them.</param>
internal sealed class Provenance(string command, string settings)
{
    /// <summary>A command that watches a feed never ends.</summary>
    private const int MostWarnings = 100;

    private readonly HashSet<Provenance> _inputs = [];
    private readonly HashSet<string> _files = [];
    private readonly List<string> _warnings = [];
    private Provenance? _lastInput;

    public string Command => command;

    public string Settings => settings;

    public IReadOnlyCollection<Provenance> Inputs => _inputs;

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The files that the rows of <see cref="Read"/> came from.</summary>
    public IReadOnlyCollection<string> Files => _files;

    /// <summary>The rows that the command read, if it counts them.</summary>
    public RowExtent? Read { get; private set; }

    /// <summary>Notes the command that made an input, if one did.</summary>
    public void Follow(object? input)
    {
        Provenance? maker = input switch
        {
            TapeRow row => row.Tape.Provenance,
            Tape tape => tape.Provenance,
            Result result => result.Provenance,
            _ => null,
        };
        if (maker is not null && maker != _lastInput)
        {
            _lastInput = maker;
            _inputs.Add(maker);
        }
    }

    /// <summary>Makes an output point here, unless it was only passed on.</summary>
    public void Claim(object? output)
    {
        switch (output)
        {
            case TapeRow row:
                row.Tape.Provenance ??= this;
                break;
            case Tape tape:
                tape.Provenance ??= this;
                break;
            case Result result:
                result.Provenance ??= this;
                break;
        }
    }

    public void Count(Tape tape)
    {
        Read = RowExtent.Of(tape).Plus(Read);
        _files.UnionWith(Sources.Of(tape));
    }

    public void Warn(string warning)
    {
        if (_warnings.Count < MostWarnings)
        {
            _warnings.Add(warning);
        }
    }
}
