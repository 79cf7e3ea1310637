using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// The objects that a file's cells can be: booleans, and the plain values of a column whose blocks differ in type. Each
/// is its type's code and its escaped text, on a line of its own.
/// </summary>
internal sealed class CellCodec : IObjectCodec
{
    public static CellCodec Instance { get; } = new();

    public string Encode(object?[] values) => string.Join(
        '\n', values.Select(value => $"{Convert.GetTypeCode(value)} {Uri.EscapeDataString(Invariant.Text(value))}"));

    public object?[] Decode(string text) =>
    [
        .. from line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries)
           let parts = line.Split(' ')
           select Value(Enum.Parse<TypeCode>(parts[0]), Uri.UnescapeDataString(parts[1])),
    ];

    private static object Value(TypeCode type, string text) => type switch
    {
        TypeCode.Object => text,
        TypeCode.DateTime => DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind),
        _ => Convert.ChangeType(text, type, CultureInfo.InvariantCulture),
    };
}
