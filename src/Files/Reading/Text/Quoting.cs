using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>
/// Follows the quotes of delimited text. One opens a quoted stretch only at the start of a cell or right after such a
/// stretch. Any other, as in <c>5" pipe</c>, is a stray one and stands for itself.
/// </summary>
internal struct Quoting(byte delimiter)
{
    private int _closedBefore;

    /// <summary>Where the stretch that is still open began, or -1.</summary>
    public int OpenedAt { get; private set; } = -1;

    public readonly bool IsOpen => OpenedAt >= 0;

    public bool HasStray { get; private set; }

    /// <summary>The state at the end of some text that starts with a cell.</summary>
    public static Quoting After(ReadOnlySpan<byte> text, byte delimiter)
    {
        var quoting = new Quoting(delimiter);
        for (int at = 0; text[at..].IndexOf((byte)'"') is >= 0 and var skip; at += skip + 1)
        {
            quoting.Meet(text, at + skip);
        }

        return quoting;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Meet(ReadOnlySpan<byte> text, int at)
    {
        if (IsOpen)
        {
            OpenedAt = -1;
            _closedBefore = at + 1;
            return;
        }

        int start = at;
        while (start > 0 && text[start - 1] == ' ' && delimiter != ' ')
        {
            start--;
        }

        if (start == 0 || start == _closedBefore || text[start - 1] == delimiter
            || text[start - 1] is (byte)'\n' or (byte)'\r')
        {
            OpenedAt = at;
        }
        else
        {
            HasStray = true;
        }
    }
}
