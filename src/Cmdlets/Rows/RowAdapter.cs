using System.Collections.ObjectModel;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Shows a tape's columns as the properties of its rows, at a fraction of the cost of note properties.
/// </summary>
public sealed class RowAdapter : ReadOnlyAdapter
{
    private static readonly Dictionary<string, Field> FieldsByName =
        Enum.GetValues<Field>().ToDictionary(field => field.ToString(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Annotated rows have a name of their own in front, which selects their table view.</summary>
    public override Collection<string> GetTypeNameHierarchy(object baseObject)
    {
        string type = baseObject.GetType().FullName!;
        return ((TapeRow)baseObject).Tape.View is { } view
            ? [$"{type}#{view}", type, "System.Object"]
            : [type, "System.Object"];
    }

    public override Collection<PSAdaptedProperty> GetProperties(object baseObject) =>
        [.. ((TapeRow)baseObject).Tape.Named.Select(column => new PSAdaptedProperty(column.Name, column.Values))];

    /// <summary>A field also answers to its standard name, so that Size works where the column is called qty.</summary>
    public override PSAdaptedProperty? GetProperty(object baseObject, string propertyName)
    {
        Tape tape = ((TapeRow)baseObject).Tape;
        return tape.ByName.TryGetValue(propertyName, out NamedColumn column) ? new(column.Name, column.Values)
            : FieldsByName.TryGetValue(propertyName, out Field field) && tape.Has(field)
                ? new(field.ToString(), tape.Fields[field])
            : null;
    }

    public override object? GetPropertyValue(PSAdaptedProperty adaptedProperty) =>
        ((Column)adaptedProperty.Tag)[((TapeRow)adaptedProperty.BaseObject).Index].ForScript();
}
