using System.IO.Compression;
using System.Text;

namespace MarketMicro.Files;

/// <summary>Does for the zip of an xlsx file what the library that reads it does not.</summary>
internal static class WorkbookPackage
{
    // A part declares its namespaces in its first element.
    private const int HeadLength = 1 << 13;

    // Strict Open XML (ISO 29500-1) has the same cells as the usual kind, under other namespaces.
    private const string Strict = "http://purl.oclc.org/ooxml/";
    private const string Usual = "http://schemas.openxmlformats.org/";

    /// <summary>The workbook in the usual namespaces, once its parts have passed their checksums and limits.</summary>
    public static InputFile Checked(InputFile file, List<ArchiveEntry> parts)
    {
        Limits.CheckEntries(parts.Count);
        bool strict = false;
        foreach (ArchiveEntry part in parts)
        {
            using Stream content = part.Open();
            strict |= Head(content).Contains($"{Strict}spreadsheetml/main", StringComparison.Ordinal);
            content.CopyTo(Stream.Null);
        }

        return strict ? file with { Open = new Spool().Add(copy => Translate(parts, copy)) } : file;
    }

    private static void Translate(List<ArchiveEntry> parts, Stream copy)
    {
        using var archive = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true);
        foreach (ArchiveEntry part in parts)
        {
            using Stream content = part.Open();
            using Stream translated = archive.CreateEntry(part.Name, CompressionLevel.Fastest).Open();
            translated.Write(Encoding.Latin1.GetBytes(new StringBuilder(Head(content))
                .Replace($"{Strict}spreadsheetml/main", $"{Usual}spreadsheetml/2006/main")
                .Replace($"{Strict}officeDocument/relationships", $"{Usual}officeDocument/2006/relationships")
                .ToString()));
            content.CopyTo(translated);
        }
    }

    private static string Head(Stream content)
    {
        byte[] head = new byte[HeadLength];
        return Encoding.Latin1.GetString(head, 0, content.ReadAtLeast(head, HeadLength, throwOnEndOfStream: false));
    }
}
