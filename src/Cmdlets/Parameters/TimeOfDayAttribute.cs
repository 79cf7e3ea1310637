using System.Text;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Lets a <see cref="TimeSpan"/> parameter, or a list of them, take 09:30, 4:00 PM or 24:00, and nothing else.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TimeOfDayAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        inputData.Unwrap() is Array list ? list.Cast<object>().Select(Parse).ToArray() : Parse(inputData);

    public static TimeSpan Parse(object value)
    {
        if (value.Unwrap() is TimeSpan { Ticks: >= 0 and <= TimeSpan.TicksPerDay } time)
        {
            return time;
        }

        string text = Invariant.Text(value.Unwrap()).Trim();
        return new WrittenTime(null).Parse(Encoding.UTF8.GetBytes(text)) is { HasDate: false, Offset: null } stamp
            ? TimeSpan.FromTicks(stamp.Ticks)
            : throw new ArgumentTransformationMetadataException(
                $"'{text}' is not a time of day such as 09:30 or 16:00:00.");
    }
}
