using System.Buffers;
using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>Whole rows of delimited text as UTF-8, which can be parsed apart from all others.</summary>
/// <param name="Bytes">Borrowed until it is disposed of, and longer than the text by <see cref="Slack"/>.</param>
internal sealed record TextChunk(byte[] Bytes, int Length, long FirstLine) : IDisposable
{
    /// <summary>Lets a parser end the last line, and load a whole vector there.</summary>
    public const int Slack = 64;

    /// <summary>
    /// Cuts text into chunks of about a given size. A row that is too long ends the last one, for its parser to refuse.
    /// </summary>
    public static IEnumerable<TextChunk> Cut(EncodedText text, char delimiter, int size, CancellationToken cancellation)
    {
        using Stream stream = text.OpenUtf8();
        byte[] rest = WithoutMark(stream);
        long line = 1;
        for (bool ended = false; !ended;)
        {
            cancellation.ThrowIfCancellationRequested();
            int wanted = Math.Max(size, (2 * rest.Length) + 1);
            byte[] bytes = ArrayPool<byte>.Shared.Rent(wanted + Slack);
            rest.CopyTo(bytes, 0);
            int length = rest.Length + Fill(stream, bytes.AsSpan(rest.Length..wanted));
            if (delimiter == ' ')
            {
                bytes.AsSpan(0, length).Replace((byte)'\t', (byte)' ');
            }

            int end = EndOfRows(bytes.AsSpan(0, length), (byte)delimiter);
            ended = length < wanted || length - end > Limits.LineLength + Slack;
            end = ended ? length : end;
            rest = bytes[end..length];
            TextChunk chunk = new TextChunk(bytes, end, line).Mended(text);
            line += CountLineBreaks(chunk.Bytes.AsSpan(0, chunk.Length));
            yield return chunk;
        }
    }

    public static int CountLineBreaks(ReadOnlySpan<byte> text) =>
        text.Count((byte)'\n') + (text.Count((byte)'\r') is > 0 and var returns ? returns - text.Count("\r\n"u8) : 0);

    public void Dispose() => ArrayPool<byte>.Shared.Return(Bytes);

    private static int Fill(Stream stream, Span<byte> room) =>
        stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);

    private static byte[] WithoutMark(Stream stream)
    {
        byte[] start = new byte[3];
        start = start[..Fill(stream, start)];
        return start is [0xEF, 0xBB, 0xBF] ? [] : start;
    }

    /// <summary>The place after the last line break that is not quoted, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int EndOfRows(ReadOnlySpan<byte> text, byte delimiter)
    {
        // The second half of a line break may be yet to come.
        text = text is [.. var before, (byte)'\r'] ? before : text;
        var quoting = new Quoting(delimiter);
        int end = 0;
        for (int at = 0; at < text.Length; at++)
        {
            int quote = text[at..].IndexOf((byte)'"') is >= 0 and var skip ? at + skip : text.Length;
            if (!quoting.IsOpen && text[at..quote].LastIndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var last)
            {
                end = at + last + 1;
            }

            at = quote;
            if (at < text.Length)
            {
                quoting.Meet(text, at);
            }
        }

        return end;
    }

    private TextChunk Mended(EncodedText text)
    {
        if (text.Mend(Bytes.AsSpan(0, Length)) is not { } mended)
        {
            return this;
        }

        Dispose();
        byte[] bytes = ArrayPool<byte>.Shared.Rent(mended.Length + Slack);
        mended.CopyTo(bytes, 0);
        return new TextChunk(bytes, mended.Length, FirstLine);
    }
}
