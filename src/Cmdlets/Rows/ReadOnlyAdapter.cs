namespace MarketMicro.Cmdlets;

/// <summary>
/// An adapter whose properties can be read but not set. PowerShell loads adapters by name, so they are public.
/// </summary>
public abstract class ReadOnlyAdapter : PSPropertyAdapter
{
    private protected ReadOnlyAdapter()
    {
    }

    public override bool IsGettable(PSAdaptedProperty adaptedProperty) => true;

    public override bool IsSettable(PSAdaptedProperty adaptedProperty) => false;

    public override string GetPropertyTypeName(PSAdaptedProperty adaptedProperty) =>
        (GetPropertyValue(adaptedProperty).Unwrap()?.GetType() ?? typeof(object)).FullName!;

    public override void SetPropertyValue(PSAdaptedProperty adaptedProperty, object value) =>
        throw new SetValueException(
            $"'{adaptedProperty.Name}' is read-only. Make a copy with Select-Object * to change it.");
}
