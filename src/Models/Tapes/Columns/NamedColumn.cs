namespace MarketMicro.Tapes;

/// <summary>A column under the name that scripts and files know it by.</summary>
internal readonly record struct NamedColumn(string Name, Column Values)
{
    public NamedColumn(Field field, Column values)
        : this(field.ToString(), values)
    {
    }

    public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
