using System.Collections.ObjectModel;
using System.Reflection;

namespace MarketMicro.Cmdlets;

/// <summary>Shows a result's own properties, with times that <c>Export-Csv</c> writes in full.</summary>
public sealed class ResultAdapter : ReadOnlyAdapter
{
    private const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    public override Collection<PSAdaptedProperty> GetProperties(object baseObject) =>
        [.. baseObject.GetType().GetProperties(Visible)
            .Select(property => new PSAdaptedProperty(property.Name, property))];

    public override PSAdaptedProperty? GetProperty(object baseObject, string propertyName) =>
        baseObject.GetType().GetProperty(propertyName, Visible) is { } property ? new(property.Name, property) : null;

    public override object? GetPropertyValue(PSAdaptedProperty adaptedProperty) =>
        ((PropertyInfo)adaptedProperty.Tag).GetValue(adaptedProperty.BaseObject)
            .ForScript(adaptedProperty.Name == "Date");
}
