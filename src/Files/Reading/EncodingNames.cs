using System.Globalization;
using System.Text;

namespace MarketMicro.Files;

/// <summary>The names of encodings: those that Import-Csv takes, and those of the code pages.</summary>
internal static class EncodingNames
{
    /// <summary>An encoding by its name or code page, or null.</summary>
    public static Encoding? Find(string name) => name.ToUpperInvariant().Replace("-", "") switch
    {
        // UTF-8 reads all ASCII, and loses nothing of a file that is not quite that.
        "UTF8" or "UTF8BOM" or "UTF8NOBOM" or "DEFAULT" or "65001" or "ASCII" or "USASCII" or "20127" => Encoding.UTF8,
        "UNICODE" or "STRING" or "UNKNOWN" or "UTF16" or "UTF16LE" => Encoding.Unicode,
        "BIGENDIANUNICODE" or "UTF16BE" => Encoding.BigEndianUnicode,
        "UTF32" => Encoding.UTF32,
        "BIGENDIANUTF32" or "UTF32BE" => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        "LATIN1" or "ISO88591" => Encoding.Latin1,
#pragma warning disable SYSLIB0001 // UTF-7 is never guessed: it is used only where it is asked for.
        "UTF7" or "65000" => Encoding.UTF7,
#pragma warning restore SYSLIB0001

        // These two ask for the machine's own code pages. Only Windows has one for its console.
        "ANSI" => Registered(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
        "OEM" => OperatingSystem.IsWindows()
            ? Registered(CultureInfo.CurrentCulture.TextInfo.OEMCodePage)
            : Encoding.UTF8,
        _ => int.TryParse(name, CultureInfo.InvariantCulture, out int page) ? Registered(page) : Registered(name),
    };

    private static Encoding? Registered(int page) =>
        Known(() => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page));

    private static Encoding? Registered(string name) =>
        Known(() => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name));

    private static Encoding? Known(Func<Encoding> find)
    {
        try
        {
            return find();
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
