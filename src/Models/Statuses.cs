namespace MarketMicro;

/// <summary>
/// A result's <c>Status</c> is <see cref="Ok"/>, or a short phrase that says what is undefined and why.
/// </summary>
internal static class Statuses
{
    public const string Ok = "OK";

    /// <summary>The value, or null where it is undefined: results never hold NaN or an infinity.</summary>
    public static double? OrNull(this double value) => double.IsFinite(value) ? value : null;
}
