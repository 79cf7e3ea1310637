using System.Text;
using System.Text.Unicode;

namespace MarketMicro.Files;

/// <summary>Text that can be read more than once, as characters or as UTF-8.</summary>
internal sealed record EncodedText(Func<Stream> Open, Encoding Encoding)
{
    private const int BufferLength = 1 << 16;

    /// <summary>The encoding of the rest, should text that was only taken for UTF-8 turn out not to be.</summary>
    public Lazy<Encoding>? Otherwise { get; init; }

    public TextReader OpenReader() =>
        new StreamReader(Open(), Encoding, detectEncodingFromByteOrderMarks: false, BufferLength);

    /// <summary>The bytes, which may start with a byte-order mark and have yet to pass <see cref="Mend"/>.</summary>
    public Stream OpenUtf8() =>
        Encoding is UTF8Encoding ? Open() : Encoding.CreateTranscodingStream(Open(), Encoding, Encoding.UTF8);

    /// <summary>Whole lines as valid UTF-8, or null if they are that already.</summary>
    public byte[]? Mend(ReadOnlySpan<byte> lines)
    {
        if (Otherwise is not { IsValueCreated: true } && Utf8.IsValid(lines))
        {
            return null;
        }

        Encoding? other = Encoding.DecoderFallback is DecoderExceptionFallback ? Otherwise?.Value : null;
        return Encoding.UTF8.GetBytes((other ?? Encoding).GetString(lines));
    }
}
