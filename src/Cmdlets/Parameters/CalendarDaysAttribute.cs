using System.Collections;
using System.Globalization;

namespace MarketMicro.Cmdlets;

/// <summary>Lets a list of a calendar's days hold dates, which PowerShell would write with the month first.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class CalendarDaysAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object inputData) => Convert(inputData);

    private static object? Convert(object? value) => value.Unwrap() switch
    {
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        IList values => values.Cast<object?>().Select(item => Convert(item) ?? "").ToArray(),
        _ => value,
    };
}
