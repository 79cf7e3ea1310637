using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Values on their way between scripts and tapes.</summary>
internal static class ScriptValues
{
    /// <summary>The value without PowerShell's wrapper, unless the wrapper is all there is.</summary>
    public static object? Unwrap(this object? value) => value switch
    {
        PSObject { BaseObject: not PSCustomObject } wrapper => wrapper.BaseObject.Unwrap(),
        DBNull => null,
        _ => value,
    };

    /// <summary>
    /// The value as scripts get it: a time is still a <see cref="DateTime"/>, but prints as ISO 8601.
    /// </summary>
    public static object? ForScript(this object? value, bool dateOnly = false) =>
        value is DateTime time ? new IsoTime(time, dateOnly) : value;

    /// <summary>
    /// <c>Export-Csv</c> calls <c>ToString()</c>, and a bare time would lose its fraction of a second.
    /// </summary>
    private sealed class IsoTime(DateTime time, bool dateOnly) : PSObject(time)
    {
        public override string ToString() =>
            dateOnly ? Invariant.Text(DateOnly.FromDateTime(time)) : Invariant.Text(time);
    }
}
