using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>Lines of text on their way to a parser. It stops at once at an overlong line or a cancellation.</summary>
internal sealed class GuardedText(TextReader text, CancellationToken cancellation) : TextReader
{
    private long _line = 1;
    private long _position;
    private long _lineStart;
    private char _last;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Read(Span<char> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<char> read = buffer[..text.Read(buffer)];
        for (int at = 0; read[at..].IndexOfAny('\n', '\r') is >= 0 and var skip; at++)
        {
            at += skip;
            CheckLength(at);
            _line += read[at] == '\r' || (at > 0 ? read[at - 1] : _last) != '\r' ? 1 : 0;
            _lineStart = _position + at + 1;
        }

        CheckLength(read.Length);
        _position += read.Length;
        _last = read.IsEmpty ? _last : read[^1];
        return read.Length;
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    protected override void Dispose(bool disposing)
    {
        text.Dispose();
        base.Dispose(disposing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckLength(int at)
    {
        if (_position + at - _lineStart > Limits.LineLength)
        {
            throw Limits.LongLine(_line);
        }
    }
}
