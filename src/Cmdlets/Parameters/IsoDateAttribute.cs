using System.Collections;
using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Makes a <see cref="DateTime"/> parameter take text only with the year first. PowerShell alone reads 03/04/2024 by
/// the machine's culture, and moves a time with a zone onto the machine's clock.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class IsoDateAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object inputData) => Convert(inputData);

    private static object? Convert(object? value) => value.Unwrap() switch
    {
        string or int => Parse(Invariant.Text(value.Unwrap()).Trim()),
        IList values => values.Cast<object?>().Select(Convert).ToArray(),
        _ => value,
    };

    private static DateTime Parse(string text) =>
        DateTime.TryParseExact(text, "yyyyMMdd", CultureInfo.InvariantCulture, default, out DateTime time)
        || (text.TakeWhile(char.IsAsciiDigit).Count() == 4
            && DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out time))
            ? time
            : throw new ArgumentTransformationMetadataException(
                $"'{text}' is not a date with its year first. Write 2024-01-31 or '2024-01-31 09:30', or give a "
                + "DateTime.");
}
