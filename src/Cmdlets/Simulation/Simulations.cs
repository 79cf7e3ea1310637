using System.Collections;
using System.Globalization;
using System.Reflection;
using MarketMicro.Tapes;
using RangeAttribute = System.ComponentModel.DataAnnotations.RangeAttribute;

namespace MarketMicro.Cmdlets;

/// <summary>Makes a model's simulation from the keys of <c>-Setting</c>.</summary>
internal static class Simulations
{
    public static ISimulation Create(SimulationModel model, Hashtable settings)
    {
        ISimulation simulation = model switch
        {
            SimulationModel.Roll => new RollSimulation(),
            SimulationModel.Jump => new Impact.JumpSimulation(),
            SimulationModel.Impact => new Impact.ImpactSimulation(),
            SimulationModel.Intensity => new Intensity.IntensitySimulation(),
            SimulationModel.Patch => new Inventory.PatchSimulation(),
            SimulationModel.Pit => new Inventory.PitSimulation(),
            SimulationModel.EasleyOHara => new Markov.EasleyOHaraSimulation(),
            SimulationModel.MarkovSpread => new Markov.MarkovSpreadSimulation(),
            _ => throw new ArgumentOutOfRangeException(nameof(model)),
        };
        PropertyInfo[] known = [.. simulation.GetType().GetProperties().Where(property => property.CanWrite)];
        foreach (DictionaryEntry setting in settings)
        {
            PropertyInfo property = Array.Find(
                known, p => p.Name.Equals($"{setting.Key}", StringComparison.OrdinalIgnoreCase))
                ?? throw Errors.InvalidParameter(
                    $"-Model {model} has no setting '{setting.Key}'. It has "
                    + $"{string.Join(", ", known.Select(p => p.Name))}.");
            property.SetValue(simulation, Convert(property, setting.Value));
        }

        return simulation;
    }

    private static object? Convert(PropertyInfo property, object? given)
    {
        RangeAttribute? range = property.GetCustomAttribute<RangeAttribute>();
        if (given is not null
            && LanguagePrimitives.TryConvertTo(
                given, property.PropertyType, CultureInfo.InvariantCulture, out object value)
            && (value is not double number || double.IsFinite(number))
            && range?.IsValid(value) != false)
        {
            return value;
        }

        string expected = range is null
            ? $"a {(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType).Name}"
            : $"{(range.MinimumIsExclusive ? "above" : "from")} {Invariant.Text(range.Minimum)} "
                + $"{(range.MaximumIsExclusive ? "and below" : "up to")} {Invariant.Text(range.Maximum)}";
        throw Errors.InvalidParameter(
            $"The setting {property.Name} must be {expected}, but it is '{Invariant.Text(given)}'.");
    }
}
