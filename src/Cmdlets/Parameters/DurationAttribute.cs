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
        string text = AsTyped(inputData);
        TimeSpan duration = Parse(text) ?? throw new ArgumentTransformationMetadataException(
            $"'{text}' is not a duration. Write seconds (10), a unit (100us, 500ms, 30s, 5m, 1h, 1d) or a time span "
            + "(00:05:00).");
        return duration > TimeSpan.Zero || AllowNegative || (AllowZero && duration == TimeSpan.Zero)
            ? duration
            : throw new ArgumentTransformationMetadataException(
                $"The duration must be {(AllowZero ? "zero or more" : "more than zero")}, but it is '{text}'.");
    }

    /// <summary>
    /// PowerShell reads some units as the suffixes of number types: 100us is a UInt16, 1d a decimal, and 1.5s the
    /// Int16 2. An argument keeps its text in its wrapper. A variable or a splatted value does not.
    /// </summary>
    private static string AsTyped(object argument)
    {
        object? value = argument.Unwrap();
        if (argument is PSObject wrapper && value is not (string or int or long or double)
            && wrapper.ToString() is [.., var last] token && char.IsAsciiLetter(last))
        {
            return token.ToLowerInvariant();
        }

        string text = Invariant.Text(value).Trim();
        string? unit = value switch
        {
            ushort and not 0 => "us",
            decimal { Scale: 0 } and not 0m => "d",
            _ => null,
        };
        return unit is null ? text : throw new ArgumentTransformationMetadataException(
            $"This {value!.GetType().Name} may be {text} seconds, or {text}{unit} that PowerShell has read as a "
            + $"number. Write '{text}{unit}' or '{text}s' in quotes, or cast seconds to [double].");
    }

    private static TimeSpan? Parse(string text)
    {
        if (WithUnit().Match(text) is { Success: true } match)
        {
            double ticks = Number(match, "count") * TicksPer(match.Groups["unit"].Value);
            return ticks != 0 && Math.Round(ticks) == 0
                ? throw new ArgumentTransformationMetadataException($"'{text}' is less than the finest step, 100ns.")
                : FromTicks(ticks);
        }

        // TimeSpan reads 24:00:00 as 24 days.
        if (WithHours().Match(text) is { Success: true } clock)
        {
            TimeSpan? hours = FromTicks(Number(clock, "hours") * TimeSpan.TicksPerHour);
            TimeSpan? span = hours + Span($"0{clock.Groups["rest"]}");
            return text.StartsWith('-') ? -span : span;
        }

        return text.Contains(':') ? Span(text) : null;
    }

    private static double TicksPer(string unit) => unit switch
    {
        "ns" => 1.0 / TimeSpan.NanosecondsPerTick,
        "us" or "µs" or "μs" => TimeSpan.TicksPerMicrosecond,
        "ms" => TimeSpan.TicksPerMillisecond,
        "m" or "min" => TimeSpan.TicksPerMinute,
        "h" => TimeSpan.TicksPerHour,
        "d" => TimeSpan.TicksPerDay,
        _ => TimeSpan.TicksPerSecond,
    };

    private static double Number(Match match, string group) =>
        double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    private static TimeSpan? FromTicks(double ticks) =>
        Math.Abs(ticks) < DateTime.MaxValue.Ticks ? TimeSpan.FromTicks((long)Math.Round(ticks)) : null;

    private static TimeSpan? Span(string text) =>
        TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan span) ? span : null;

    [GeneratedRegex(@"^(?<count>[-+]?[0-9]*\.?[0-9]+([eE][-+]?[0-9]{1,2})?) ?(?<unit>ns|[uµμ]s|ms|s|min|m|h|d)?$")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^-?(?<hours>[0-9]+)(?<rest>:[0-9]+(:[0-9.]+)?)$")]
    private static partial Regex WithHours();
}
