using System.Globalization;
using System.Text;

namespace MarketMicro.Files;

/// <summary>
/// Finds the code page of text that is not UTF-8. A tape has only a handful of words, too few for detectors that are
/// made for prose, so each <see cref="Script"/> says how surprising those words would be, and the least surprised wins.
/// </summary>
internal static class CodePages
{
    private const int Western = 1252;
    private const int SampledWords = 200;
    private const int SampledBlocks = 16;

    // In bits: the winner must be some thirty times as likely as the next.
    private const double ClearLead = 5;

    public static Encoding Detect(InputFile file, CultureInfo? culture, ReadLog log)
    {
        List<byte[]> words = Words(file);

        // A code page's letters seldom form UTF-8 by chance.
        string decoded = string.Concat(words.Select(Encoding.UTF8.GetString));
        if (decoded.Count(c => !char.IsAscii(c)) > 4 * decoded.AsSpan().Count('\uFFFD'))
        {
            log.Warn("The text is UTF-8 but for a few bytes, which are read as \uFFFD.");
            return Encoding.UTF8;
        }

        int page = culture?.TextInfo.ANSICodePage is int own and > 0 ? own : Likeliest(words, log);
        log.Note($"The file is not UTF-8. It is read in code page {page}.");
        return CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.Latin1;
    }

    private static int Likeliest(List<byte[]> words, ReadLog log)
    {
        (int Page, double Bits)[] ranked =
        [
            .. Script.All
                .Select(script => (script.Page, Bits: words.Sum(script.Surprise) - (script.Page == Western ? 4 : 0)))
                .OrderBy(guess => guess.Bits),
        ];

        // Western languages do not put three accented letters in a row.
        bool doubtful = ranked[0].Page == Western
            ? words.Exists(word => word.Skip(2).Where((last, at) => (word[at] & word[at + 1] & last) > 0x7F).Any())
            : ranked[1].Bits - ranked[0].Bits < ClearLead;
        if (doubtful)
        {
            log.Warn($"The text is read in code page {ranked[0].Page}, but may be in {ranked[1].Page} or another. If "
                + "its letters are wrong, give its code page with -Encoding.");
        }

        return ranked[0].Page;
    }

    /// <summary>The first words that are not ASCII, each once.</summary>
    private static List<byte[]> Words(InputFile file)
    {
        // Digits and most marks lie below '@', where no code page has the second byte of a character.
        char[] breaks = [.. Enumerable.Range(0, '@').Select(code => (char)code)];
        using var text = new StreamReader(file.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        var words = new HashSet<string>();
        char[] block = new char[1 << 16];
        string cut = "";
        for (int blocks = 0; blocks < SampledBlocks && words.Count < SampledWords; blocks += words.Count > 0 ? 1 : 0)
        {
            int length = text.ReadBlock(block);
            string[] found = (cut + new string(block, 0, length)).Split(breaks);
            bool ended = length < block.Length;
            cut = found[^1].Length < block.Length ? found[^1] : "";
            words.UnionWith(found.SkipLast(ended ? 0 : 1).Where(word => !Ascii.IsValid(word)));
            if (ended)
            {
                break;
            }
        }

        return [.. words.Take(SampledWords).Select(Encoding.Latin1.GetBytes)];
    }
}
