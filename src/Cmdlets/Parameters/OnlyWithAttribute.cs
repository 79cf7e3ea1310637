namespace MarketMicro.Cmdlets;

/// <summary>
/// Marks a parameter that has a meaning only when another, usually <c>-Method</c>, has one of some values.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OnlyWithAttribute(string parameter, params object[] values) : Attribute
{
    public string Parameter { get; } = parameter;

    public IReadOnlyList<object> Values { get; } = values;
}
