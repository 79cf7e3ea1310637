using System.Collections;
using System.Globalization;
using MarketMicro.Inventory;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Reads patches from whatever has their properties: results, rows of text or hashtables.</summary>
internal static class PatchExtents
{
    public static List<PatchExtent> Read(
        IEnumerable<PSObject> patches, string parameter, CancellationToken cancellation)
    {
        var extents = new List<PatchExtent>();
        foreach (PSObject patch in patches.OfType<PSObject>())
        {
            cancellation.ThrowIfCancellationRequested();
            extents.Add(Read(patch, $"Patch {extents.Count + 1} of -{parameter}"));
        }

        return extents;
    }

    private static PatchExtent Read(PSObject patch, string place)
    {
        long first = Whole(nameof(InventoryPatch.FirstIndex), 0);
        return new PatchExtent(
            Text(nameof(InventoryPatch.Symbol)),
            Text(nameof(InventoryPatch.Trader)),
            new Stretch(first, Whole(nameof(InventoryPatch.LastIndex), first) + 1),
            Whole(nameof(InventoryPatch.TradeCount), 0),
            Text(nameof(InventoryPatch.TradesBefore)) is null ? null : Whole(nameof(InventoryPatch.TradesBefore), 0))
        {
            Source = Text(nameof(Result.Source)),
        };

        string? Text(string name)
        {
            object? value = patch.BaseObject is IDictionary cells ? cells[name] : patch.Properties[name]?.Value;
            return Invariant.Text(value.Unwrap()) is { Length: > 0 } text ? text : null;
        }

        long Whole(string name, long least)
        {
            string text = Text(name) ?? throw new FaultException(
                Fault.MissingColumn,
                $"{place} has no {name}. Give the output of Split-InventoryPatch, or objects with "
                + "FirstIndex, LastIndex and TradeCount.");
            return int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= least
                ? number
                : throw new FaultException(
                    Fault.InvalidNumber,
                    $"{place} has the {name} '{text}', which is not a whole number from {least} up.");
        }
    }
}
