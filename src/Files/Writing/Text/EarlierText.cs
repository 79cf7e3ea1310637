using System.Text;

namespace MarketMicro.Files;

/// <summary>A text file to which rows are appended.</summary>
internal sealed class EarlierText(string path, Packing packing)
{
    private const int HeadLength = 8;

    private readonly InputFile _file = InputFile.OnDisk(path);

    private EncodedText Text => new(Open, Encoding.UTF8);

    /// <summary>Starts the new file with a copy of this one, whose last line is then ended.</summary>
    /// <param name="check">Throws if the text is not of the format, and returns whether it holds anything.</param>
    public void CopyTo(Stream file, Func<EncodedText, bool> check)
    {
        try
        {
            if (_file.Head(1) is not [] && check(Text))
            {
                using Stream bytes = _file.Open();
                bytes.CopyTo(file);
                file.Write(EndsLine() ? [] : packing.Pack("\n"u8.ToArray()).Span);
            }
        }
        catch (InvalidDataException exception)
        {
            throw new FaultException(
                Fault.FileUnwritable, $"Cannot append to '{path}'. {exception.Message}.", exception);
        }
    }

    private Stream Open()
    {
        var compression = Compression.Of(_file.Head(HeadLength));
        return compression?.Name == packing.Name
            ? compression?.Open(_file) ?? _file.Open()
            : throw new InvalidDataException($"It is not {packing.Name ?? "plain text"}, as its extension says");
    }

    private bool EndsLine()
    {
        using TextReader text = Text.OpenReader();
        char[] buffer = new char[1 << 16];
        char last = default;
        for (int length; (length = text.Read(buffer)) > 0;)
        {
            last = buffer[length - 1];
        }

        return last == '\n';
    }
}
