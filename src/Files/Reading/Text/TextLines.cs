using System.Text;

namespace MarketMicro.Files;

/// <summary>Cuts text into lines of valid UTF-8. It stops at once at an overlong line or a cancellation.</summary>
internal static class TextLines
{
    private const int ReadLength = 1 << 16;

    /// <summary>Each line without its end, its padding and a byte-order mark. It is valid until the next.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Of(EncodedText text, CancellationToken cancellation)
    {
        using Stream stream = text.OpenUtf8();
        byte[] buffer = new byte[Limits.LineLength + ReadLength];
        Memory<byte> rest = default;
        bool afterReturn = false;
        for (long number = 1; ;)
        {
            int end = rest.Span.IndexOfAny((byte)'\n', (byte)'\r');
            if ((end < 0 ? rest.Length : end) > Limits.LineLength)
            {
                throw Limits.LongLine(number);
            }

            if (end >= 0)
            {
                bool endsPair = afterReturn && rest.Span[0] == '\n';
                afterReturn = rest.Span[end] == '\r';
                if (!endsPair)
                {
                    number++;
                    yield return Clean(rest[..end], text);
                }

                rest = rest[(end + 1)..];
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            rest.CopyTo(buffer);
            int read = stream.Read(buffer, rest.Length, ReadLength);
            rest = buffer.AsMemory(0, rest.Length + read);
            if (read == 0)
            {
                yield return Clean(rest, text);
                yield break;
            }
        }
    }

    private static ReadOnlyMemory<byte> Clean(ReadOnlyMemory<byte> line, EncodedText text)
    {
        line = line.Span.StartsWith(Encoding.UTF8.Preamble) ? line[Encoding.UTF8.Preamble.Length..] : line;
        line = line[Ascii.Trim(line.Span)];
        return text.Mend(line.Span) is { } mended ? mended : line;
    }
}
