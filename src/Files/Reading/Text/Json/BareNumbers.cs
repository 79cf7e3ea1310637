using System.Buffers;

namespace MarketMicro.Files;

/// <summary>Python writes NaN, Infinity and -Infinity as bare words, which JSON does not have.</summary>
internal static class BareNumbers
{
    private static readonly (byte[] Word, byte[] Json)[] Spellings =
    [
        ([.. "NaN"u8], [.. "null"u8]),
        ([.. "Infinity"u8], [.. "\"Infinity\""u8]),
        ([.. "-Infinity"u8], [.. "\"-Infinity\""u8]),
    ];

    /// <summary>The text with null for NaN, and with the infinities in quotes. Strings stay as they are.</summary>
    public static ReadOnlyMemory<byte> Mend(ReadOnlyMemory<byte> json)
    {
        ReadOnlySpan<byte> text = json.Span;
        if (text.IndexOf("NaN"u8) < 0 && text.IndexOf("Infinity"u8) < 0)
        {
            return json;
        }

        var mended = new ArrayBufferWriter<byte>(text.Length);
        int copied = 0;
        bool inString = false;
        for (int at = 0; at < text.Length; at++)
        {
            inString ^= text[at] == '"';
            if (inString)
            {
                at += text[at] == '\\' ? 1 : 0;
            }
            else if (SpellingAt(text[at..]) is var (word, replacement))
            {
                mended.Write(text[copied..at]);
                mended.Write(replacement);
                copied = at + word.Length;
                at = copied - 1;
            }
        }

        mended.Write(text[copied..]);
        return mended.WrittenMemory;
    }

    private static (byte[] Word, byte[] Json)? SpellingAt(ReadOnlySpan<byte> text)
    {
        foreach ((byte[] Word, byte[] Json) spelling in Spellings)
        {
            if (text.StartsWith(spelling.Word))
            {
                return spelling;
            }
        }

        return null;
    }
}
