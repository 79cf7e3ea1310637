using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>Opens a file's containers, one inside the other, down to its tables.</summary>
internal sealed partial class Unpacking(CancellationToken cancellation)
{
    private int _entries;

    public IReadOnlyList<InputFile> Tables(InputFile file, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        Limits.CheckNesting(depth);
        byte[] head = file.Head(Tar.BlockLength);
        if (Compression.Of(head) is { } compression)
        {
            return Tables(file with { Open = () => compression.Open(file) }, depth + 1);
        }

        return head switch
        {
            [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..] => Unzip(file.Rereadable(), depth),
            [0x37, 0x7A, 0xBC, 0xAF, 0x27, 0x1C, ..] => Tables(file, SevenZip.Entries(file, cancellation), depth),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbook.Sheets(file, cancellation),
            _ when Tar.Starts(head) => Tables(file, Tar.Entries(file, cancellation), depth),
            _ => [file],
        };
    }

    private IReadOnlyList<InputFile> Unzip(InputFile file, int depth)
    {
        List<ArchiveEntry> entries = Zip.Entries(file);
        return entries.Exists(entry => entry.Name == "[Content_Types].xml")
            ? Workbook.Sheets(WorkbookPackage.Checked(file, entries), cancellation)
            : Tables(file, entries, depth);
    }

    private IReadOnlyList<InputFile> Tables(InputFile archive, List<ArchiveEntry> entries, int depth)
    {
        Limits.CheckEntries(_entries += entries.Count);
        ILookup<string, ArchiveEntry> byName = entries.ToLookup(entry => entry.Name);
        List<ArchiveEntry> shown = entries.FindAll(entry => Path.GetFileName(entry.Name) is [not '.', ..]);
        List<ArchiveEntry> tables = shown.FindAll(entry => !Document().IsMatch(Path.GetFileName(entry.Name)));
        return [.. (tables.Count > 0 ? tables : shown).OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry => Tables(Inside(entry), depth + 1))];

        InputFile Inside(ArchiveEntry entry) => new(
            $"{archive.Path}/{entry.Name}",
            entry.Open,
            sibling => byName[entry.Name[..(entry.Name.LastIndexOf('/') + 1)] + sibling].Select(Inside)
                .FirstOrDefault());
    }

    // What vendors pack beside the data, and is no table at all.
    [GeneratedRegex(
        @"(^|[\W_])(read_?me|licen[cs]e)(\.txt)?$|\.(md|pdf|html?|docx?|rtf|png|jpe?g|md5|sha\d+|checksum)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Document();
}
