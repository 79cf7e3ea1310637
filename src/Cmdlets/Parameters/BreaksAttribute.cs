using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Checks pauses as they are bound: 11:30-13:00, several of those, pairs of times, or None.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class BreaksAttribute : ValidateArgumentsAttribute
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private static readonly string[] Dashes = ["-", "\u2013", "\u2014", "..", " to "];

    public static Breaks Parse(string[] texts)
    {
        // A script that is run with -File gets a list as one string.
        string[] items = [.. texts.SelectMany(text => text.Split([',', ';'], Tidy))];
        if (items is [var only] && only.Equals("None", StringComparison.OrdinalIgnoreCase))
        {
            return new Breaks([]);
        }

        string[][] pauses = Array.ConvertAll(items, item => item.Split(Dashes, Tidy));
        return new Breaks((pauses.All(pause => pause.Length == 1) ? items.Chunk(2) : pauses).Select(ToPause));
    }

    protected override void Validate(object arguments, EngineIntrinsics engineIntrinsics)
    {
        try
        {
            Parse((string[])arguments);
        }
        catch (FaultException exception)
        {
            throw new ValidationMetadataException(exception.Message);
        }
    }

    private static Session ToPause(string[] times)
    {
        if (times is not [var start, var end])
        {
            throw Errors.InvalidParameter(
                $"'{string.Join('-', times)}' is not a pause. Give its start and its end, as in 11:30-13:00.");
        }

        var pause = new Session(TimeOfDayAttribute.Parse(start), TimeOfDayAttribute.Parse(end));
        return pause.End > pause.Start || pause.Length < TimeSpan.TicksPerDay / 2
            ? pause
            : throw Errors.InvalidParameter($"The break {pause} must end after it starts.");
    }
}
