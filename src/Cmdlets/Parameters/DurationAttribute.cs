using System.Globalization;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Lets a <see cref="TimeSpan"/> parameter take seconds (10) or a unit (500ms, 5m). PowerShell alone reads 10 as ticks
/// and '10' as days.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed partial class DurationAttribute : ArgumentTransformationAttribute
{
    public bool AllowZero { get; set; }

    public bool AllowNegative { get; set; }

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        string text = Invariant.Text(inputData.Unwrap()).Trim();
        TimeSpan duration = Parse(text) ?? throw new ArgumentTransformationMetadataException(
            $"'{text}' is not a duration. Write seconds (10), a unit (500ms, 30s, 5m, 1h) or a time span (00:05:00).");
        return duration > TimeSpan.Zero || AllowNegative || (AllowZero && duration == TimeSpan.Zero)
            ? duration
            : throw new ArgumentTransformationMetadataException(
                $"The duration must be {(AllowZero ? "zero or more" : "more than zero")}, but it is '{text}'.");
    }

    private static TimeSpan? Parse(string text)
    {
        if (WithUnit().Match(text) is not { Success: true } match)
        {
            return text.Contains(':') && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan span)
                ? span
                : null;
        }

        double count = double.Parse(match.Groups["count"].Value, CultureInfo.InvariantCulture);
        double ticks = count * match.Groups["unit"].Value switch
        {
            "us" => TimeSpan.TicksPerMicrosecond,
            "ms" => TimeSpan.TicksPerMillisecond,
            "m" or "min" => TimeSpan.TicksPerMinute,
            "h" => TimeSpan.TicksPerHour,
            _ => TimeSpan.TicksPerSecond,
        };
        return Math.Abs(ticks) < DateTime.MaxValue.Ticks ? TimeSpan.FromTicks((long)Math.Round(ticks)) : null;
    }

    [GeneratedRegex(@"^(?<count>-?[0-9]*\.?[0-9]+(E-?[0-9]{1,2})?) ?(?<unit>us|ms|s|min|m|h)?$")]
    private static partial Regex WithUnit();
}
