using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Notices files without symbols that cover the same time. They are likely to be different instruments, and as rows
/// nothing tells them apart.
/// </summary>
internal sealed class NamelessFiles(Cmdlet command)
{
    private readonly List<(string? Source, long First, long Last)> _seen = [];
    private bool _warned;

    public void Check(Tape tape)
    {
        if (_warned || tape.Has(Field.Symbol) || tape.Times is not { } times)
        {
            return;
        }

        (long first, long last) = (times.Values.Min(), times.Values.Max());
        if (_seen.Find(file => file.First < last && first < file.Last).Source is { } earlier)
        {
            _warned = true;
            command.WriteWarning(
                $"'{tape.Source}' and '{earlier}' overlap in time and have no symbols, so their rows count as one "
                + "instrument's. To keep them apart, use -AsTape, or import each with its -Symbol.");
        }

        _seen.Add((tape.Source, first, last));
    }
}
