using System.Numerics;
using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>Makes text a cell of CSV.</summary>
internal static class CsvText
{
    public static string Escape(string text)
    {
        bool quoted = text.AsSpan().ContainsAny(",\"\r\n") || text.AsSpan().Trim().Length < text.Length;
        text = FormulaGuard.IsNeeded(text) ? $"'{text}" : text;
        return quoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>Copies ASCII that needs neither quotes nor a guard, and gives up on anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopy<T>(ReadOnlySpan<T> text, Span<byte> room)
        where T : struct, IBinaryInteger<T>
    {
        for (int i = 0; i < text.Length; i++)
        {
            char letter = (char)ushort.CreateTruncating(text[i]);
            if (letter is < ' ' or > '~' or ',' or '"'
                || (i == 0 && !char.IsAsciiLetterOrDigit(letter))
                || (i == text.Length - 1 && letter == ' '))
            {
                return false;
            }

            room[i] = (byte)letter;
        }

        return true;
    }
}
