namespace MarketMicro.Cmdlets;

/// <summary>Knows a result by its properties, which outlast its type in a job or a CSV file.</summary>
internal static class ResultShapes
{
    private const int FewestProperties = 5;

    /// <summary>So many of a result's properties tell it apart, however many more it has.</summary>
    private const int AmpleProperties = 20;

    // What PowerShell adds to the output of jobs and remote sessions.
    private static readonly string[] Added =
        ["PSComputerName", "RunspaceId", "PSShowComputerName", "PSSourceJobInstanceId"];

    private static readonly (Type Type, HashSet<string> Names)[] Known =
    [
        .. typeof(Result).Assembly.GetExportedTypes()
            .Where(type => type.IsClass && type.GetConstructor([]) is not null)
            .OrderBy(type => type.GetProperties().Length)
            .Select(type => (type, new HashSet<string>(
                type.GetProperties().Select(property => property.Name), StringComparer.OrdinalIgnoreCase))),
    ];

    public static IEnumerable<string> Names(PSObject input) => input.Properties.Select(p => p.Name).Except(Added);

    /// <summary>
    /// The result's type, or null for any other object. One that an earlier release stored lacks the newer properties.
    /// </summary>
    public static Type? Of(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject)
        {
            return (input.BaseObject as Result)?.GetType();
        }

        string[] names = [.. Names(input)];
        return names.Length < FewestProperties ? null : Array.Find(
            Known,
            known => (names.Length >= AmpleProperties || 3 * names.Length > 2 * known.Names.Count)
                && known.Names.IsSupersetOf(names)).Type;
    }

    /// <summary>The error for a result that is given where trades or quotes are wanted.</summary>
    public static FaultException Refusal(Type type)
    {
        string? command = type.Name switch
        {
            nameof(PriceJump) => "Find-PriceJump",
            nameof(LiquiditySummary) => "Measure-Liquidity",
            nameof(TradeIntensity) or nameof(IntensityAlert) => "Measure-TradeIntensity",
            _ => null,
        };
        return new FaultException(
            Fault.UnsupportedInput,
            $"The input holds results ({type.Name}), not trades. "
            + (command is null
                ? "Give this command the trades themselves; -PerTrade passes them on, where a command has it."
                : $"Use {command} -PerTrade, which passes on the trades with its findings.")
            + " To treat the results as rows all the same, pick their columns with Select-Object.");
    }
}
