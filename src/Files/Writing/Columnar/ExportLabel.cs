using System.Globalization;

namespace MarketMicro.Files;

/// <summary>What a Parquet or Arrow export says of itself in its metadata. Format 1 said nothing.</summary>
internal static class ExportLabel
{
    private const int Version = 2;
    private const string VersionKey = "MarketMicro.Format";
    private const string ZoneKey = "MarketMicro.TimeZone";

    public static Dictionary<string, string> For(string? zone)
    {
        Dictionary<string, string> label = new() { [VersionKey] = $"{Version}" };
        if (zone is not null)
        {
            label[ZoneKey] = zone;
        }

        return label;
    }

    /// <summary>The IANA name, which other tools and other systems know.</summary>
    public static string? NameOf(TimeZoneInfo? zone) =>
        zone is { HasIanaId: false } && TimeZoneInfo.TryConvertWindowsIdToIanaId(zone.Id, out string? name)
            ? name
            : zone?.Id;

    public static string? ZoneIn(IReadOnlyDictionary<string, string>? label) => label?.GetValueOrDefault(ZoneKey);

    public static void CheckVersion(IReadOnlyDictionary<string, string>? label, ReadLog log)
    {
        if (int.TryParse(label?.GetValueOrDefault(VersionKey), CultureInfo.InvariantCulture, out int version)
            && version > Version)
        {
            log.Warn($"The file is an export of format {version}, and this release knows formats up to {Version}. Its "
                + "columns are read as any other file's. Update the module to read all that it records.");
        }
    }
}
