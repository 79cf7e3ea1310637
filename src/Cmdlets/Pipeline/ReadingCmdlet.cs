using System.Collections;
using System.Globalization;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that reads rows, and so takes the four parameters that say how.</summary>
public abstract class ReadingCmdlet : MarketCmdlet
{
    private protected ReadingCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNull]
    public Hashtable? Column { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TimeFormat { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TimeZone { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Culture { get; set; }

    private protected ReadOptions Options { get; private set; } = new();

    private protected sealed override void Begin()
    {
        Options = new ReadOptions
        {
            Columns = ParseColumns(Column ?? []),
            TimeFormat = TimeFormat,
            Zone = TimeZone is null ? null : FindZone(TimeZone),
            Culture = Culture is null ? null : FindCulture(Culture),
        };
        Prepare();
    }

    /// <summary>Checks the command's own parameters before any input is read.</summary>
    private protected virtual void Prepare()
    {
    }

    /// <summary>Reads a file as tapes of whole symbol-days, each when it is asked for.</summary>
    private protected IEnumerable<Tape> ReadParts(TapeImport import, InputFile file)
    {
        var said = new PartNotes();
        using FileParts parts = import.Stream(file, new PartSizes());
        while (Compute($"Reading {file.Path}", parts.Next, () => parts.Share) is var (tape, log))
        {
            Report(log, said);
            if (tape is not null)
            {
                yield return tape;
            }
        }

        said.Warn(this, file.Path);
    }

    private static Dictionary<Field, string[]> ParseColumns(Hashtable columns)
    {
        var fields = new Dictionary<Field, string[]>();
        foreach (DictionaryEntry entry in columns)
        {
            string key = Invariant.Text(entry.Key);
            Field field = Enum.GetValues<Field>().Cast<Field?>()
                .FirstOrDefault(f => key.Equals($"{f}", StringComparison.OrdinalIgnoreCase))
                ?? throw Errors.InvalidParameter(
                    $"-Column has the key '{key}'. The keys are {string.Join(", ", Enum.GetNames<Field>())}, "
                    + "and the values are your columns: @{ Price = 'px' }.");
            IEnumerable<object?> names = entry.Value.Unwrap() is Array list ? list.Cast<object?>() : [entry.Value];
            fields[field] = [.. names.Select(name => Invariant.Text(name.Unwrap())).Where(name => name != "")];
            if (fields[field].Length > field switch { Field.Time => 4, Field.Symbol => 2, _ => 1 })
            {
                throw Errors.InvalidParameter($"-Column names too many columns for {field}.");
            }
        }

        return fields;
    }

    // A TimeZoneInfo object arrives as its display name.
    private static TimeZoneInfo FindZone(string name) =>
        (TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone) ? zone : null)
        ?? TimeZoneInfo.GetSystemTimeZones().FirstOrDefault(known => known.DisplayName == name)
        ?? throw Errors.InvalidParameter(
            $"-TimeZone '{name}' is not known. Use an IANA name (America/New_York) or a Windows name "
            + "(Eastern Standard Time). Get-TimeZone -ListAvailable lists them.");

    private static CultureInfo FindCulture(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            throw Errors.InvalidParameter($"-Culture '{name}' is not known. Use a name such as en-US, en-GB or de-DE.");
        }
    }
}
