using System.Globalization;
using System.Reflection;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Sorts objects of many kinds into results and into rows of like columns. A result that came through a job or a CSV
/// file is known by its properties, and gets its type back.
/// </summary>
internal sealed class MixedRows
{
    private const DateTimeStyles AsWritten = DateTimeStyles.RoundtripKind | DateTimeStyles.NoCurrentDateDefault;

    private readonly Dictionary<string, RowGatherer> _rows = [];

    public List<object> Results { get; } = [];

    public void Add(PSObject input)
    {
        if (input.BaseObject is not TapeRow && input.BaseObject.GetType().Assembly == typeof(Tape).Assembly)
        {
            Results.Add(input.BaseObject);
            return;
        }

        if (ResultShapes.Of(input) is { } type)
        {
            Results.Add(Revive(input, type));
            return;
        }

        string shape = input.BaseObject is TapeRow row
            ? row.Tape.View ?? row.GetType().Name
            : string.Join(',', ResultShapes.Names(input).Order(StringComparer.OrdinalIgnoreCase));
        (_rows.TryGetValue(shape, out RowGatherer? rows) ? rows : _rows[shape] = new RowGatherer()).Add(input);
    }

    public List<Tape> Tapes(Func<Tape, Tape> read) => [.. _rows.Values.Select(rows => rows.Build(read))];

    private static object Revive(PSObject input, Type type)
    {
        object result = Activator.CreateInstance(type)!;
        foreach (PropertyInfo property in type.GetProperties().Where(property => property.CanWrite))
        {
            if ((input.Properties[property.Name]?.Value).Unwrap() is { } value and not "")
            {
                Type wanted = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
                property.SetValue(result, Convert(value, wanted) ?? throw new FaultException(
                    Fault.UnsupportedInput, $"'{value}' is not a {property.Name} of a {type.Name}."));
            }
        }

        return result;
    }

    // PowerShell alone would move a UTC time into the machine's zone, and read a decimal comma as nothing.
    private static object? Convert(object value, Type type) => value switch
    {
        string text when type == typeof(DateTime) =>
            DateTime.TryParse(text, CultureInfo.InvariantCulture, AsWritten, out DateTime time) ? time : null,
        string text when type == typeof(double) =>
            double.TryParse(text.Replace(',', '.'), CultureInfo.InvariantCulture, out double number) ? number : null,
        _ => LanguagePrimitives.TryConvertTo(value, type, CultureInfo.InvariantCulture, out object converted)
            ? converted
            : null,
    };
}
