using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

/// <summary>Lets a streamed file say each thing once, although many of its parts find it.</summary>
internal sealed class PartNotes
{
    private readonly HashSet<string> _notes = [];
    private readonly Dictionary<string, (string First, int Parts, bool Varies)> _warnings = [];

    public IReadOnlyList<string> NewNotes(ReadLog log) => [.. log.Notes.Where(note => _notes.Add(Gist(note)))];

    public IReadOnlyList<string> NewWarnings(ReadLog log)
    {
        List<string> fresh = [];
        foreach (string warning in log.Warnings)
        {
            bool isKnown = _warnings.TryGetValue(Gist(warning), out (string First, int Parts, bool Varies) seen);
            _warnings[Gist(warning)] = isKnown
                ? (seen.First, seen.Parts + 1, seen.Varies || warning != seen.First)
                : (warning, 1, false);
            fresh.AddRange(isKnown ? [] : [warning]);
        }

        return fresh;
    }

    /// <summary>Qualifies each warning whose counts were those of one part among several.</summary>
    public void Warn(MarketCmdlet command, string path)
    {
        foreach ((string first, int parts, _) in _warnings.Values.Where(warning => warning.Varies))
        {
            command.WriteWarning($"{parts} parts of '{path}' had a warning like this one, which counted for the first "
                + $"of them alone: {first}");
        }
    }

    private static string Gist(string message) => string.Concat(message.Where(letter => !char.IsAsciiDigit(letter)));
}
