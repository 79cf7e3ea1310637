namespace MarketMicro.Files;

/// <summary>Writes JSON Lines. Each line names its own columns, so tapes may differ in theirs.</summary>
/// <param name="earlier">A file to start with.</param>
internal sealed class JsonTapeWriter(Packing packing, EarlierText? earlier) : ITapeWriter
{
    private readonly LineWriter<JsonBuffer> _lines = new(packing);
    private EarlierText? _earlier = earlier;

    public void Write(Stream file, Tape tape, CancellationToken cancellation)
    {
        _earlier?.CopyTo(file, HasLines);
        _earlier = null;
        _lines.Write(file, tape, tape.Columns, cancellation);
    }

    private static bool HasLines(EncodedText earlier)
    {
        using TextReader text = earlier.OpenReader();
        string? line;
        do
        {
            line = text.ReadLine()?.Trim();
        }
        while (line is "");

        return line switch
        {
            null => false,
            ['{', .., '}'] => true,
            _ => throw new InvalidDataException("It is not UTF-8 with one JSON object a line"),
        };
    }
}
