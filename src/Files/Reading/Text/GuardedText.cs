using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>
/// Text on its way to a parser. It stops at once at an overlong line, an unclosed quote or a cancellation, and hides
/// quotes inside a cell, as in <c>5" pipe</c>, which the parser would take to open a quoted stretch.
/// </summary>
/// <param name="delimiter">Null for text whose quotes are not those of delimited text.</param>
internal sealed class GuardedText(TextReader text, char? delimiter, CancellationToken cancellation) : TextReader
{
    /// <summary>Stands in for a hidden quote. It is a noncharacter, so no text has it.</summary>
    public const char HiddenQuote = '\uFDD0';

    private long _line = 1;
    private long _position;
    private long _rowStart;
    private long? _openQuoteLine;
    private char _lastMark = '\n';

    public bool HidesQuotes { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Read(Span<char> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<char> read = buffer[..text.Read(buffer)];
        if (delimiter == ' ')
        {
            read.Replace('\t', ' ');
        }

        for (int at = 0; read[at..].IndexOfAny('"', '\n', '\r') is >= 0 and var skip; at++)
        {
            at += skip;
            CheckLength(at);
            if (read[at] != '"')
            {
                _line += read[at] == '\r' || Before(read, at) != '\r' ? 1 : 0;
                _rowStart = _openQuoteLine is null ? _position + at + 1 : _rowStart;
            }
            else if (delimiter is not null)
            {
                MeetQuote(read, at);
            }
        }

        CheckLength(read.Length);
        _position += read.Length;
        _lastMark = Before(read, read.Length);
        return read.IsEmpty && _openQuoteLine is not null ? throw Unclosed() : read.Length;
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    protected override void Dispose(bool disposing)
    {
        text.Dispose();
        base.Dispose(disposing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MeetQuote(Span<char> read, int at)
    {
        if (_openQuoteLine is not null)
        {
            _openQuoteLine = null;
        }
        else if (Before(read, at) is var mark && (mark == delimiter || mark is '\n' or '\r' or '"'))
        {
            _openQuoteLine = _line;
        }
        else
        {
            (read[at], HidesQuotes) = (HiddenQuote, true);
        }
    }

    /// <summary>The last character before a position that is not padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private char Before(ReadOnlySpan<char> read, int at)
    {
        while (at > 0 && read[at - 1] == ' ' && delimiter != ' ')
        {
            at--;
        }

        return at > 0 ? read[at - 1] : _lastMark;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckLength(int at)
    {
        if (_position + at - _rowStart > Limits.LineLength)
        {
            throw _openQuoteLine < _line
                ? Unclosed()
                : new FaultException(Fault.LimitExceeded, $"Line {_line} is longer than 1 MiB, which is the limit.");
        }
    }

    private InvalidDataException Unclosed() => new($"A quote on line {_openQuoteLine} is never closed");
}
