using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Formats each row as one JSON object on a line.</summary>
internal sealed class JsonBuffer : ILineBuffer
{
    private readonly ArrayBufferWriter<byte> _bytes = new();

    public ReadOnlyMemory<byte> Format(string[] names, Column?[] columns, int start, int end)
    {
        // The default would escape every letter beyond ASCII, for the sake of web pages.
        JavaScriptEncoder encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        JsonEncodedText[] keys = Array.ConvertAll(names, name => JsonEncodedText.Encode(name, encoder));
        _bytes.ResetWrittenCount();
        using var json = new Utf8JsonWriter(_bytes, new JsonWriterOptions { Encoder = encoder, SkipValidation = true });
        for (int row = start; row < end; row++)
        {
            json.WriteStartObject();
            for (int index = 0; index < columns.Length; index++)
            {
                json.WritePropertyName(keys[index]);
                Write(json, columns[index], row);
            }

            json.WriteEndObject();
            json.Flush();
            json.Reset();
            _bytes.Write("\n"u8);
        }

        return _bytes.WrittenMemory;
    }

    private static void Write(Utf8JsonWriter json, Column? column, int row)
    {
        Span<byte> room = stackalloc byte[TimeWriting.MaxLength];
        switch (column)
        {
            case NumberColumn { Values: var all } when double.IsFinite(all[row]):
                json.WriteRawValue(room[..NumberWriting.Write(all[row], room)], skipInputValidation: true);
                break;
            case IntegerColumn { Values: var all } when all[row] != IntegerColumn.Missing:
                json.WriteNumberValue(all[row]);
                break;
            case TimeColumn times when times.Values[row] != TimeColumn.Missing:
                json.WriteStringValue(room[..TimeWriting.Write(times, row, room)]);
                break;
            default:
                Write(json, column?[row]);
                break;
        }
    }

    private static void Write(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null or DBNull or double.NaN or float.NaN:
                json.WriteNullValue();
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case sbyte or byte or short or ushort or int or uint or long or ulong or decimal:
            case double number when double.IsFinite(number):
            case float single when float.IsFinite(single):
                json.WriteRawValue(Invariant.Text(value), skipInputValidation: true);
                break;
            default:
                json.WriteStringValue(Invariant.Text(value));
                break;
        }
    }
}
