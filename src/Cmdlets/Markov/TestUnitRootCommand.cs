using MarketMicro.Files;
using MarketMicro.Markov;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Test, "UnitRoot")]
[OutputType(typeof(UnitRootTest))]
public sealed class TestUnitRootCommand : TapeCmdlet
{
    private static readonly PhillipsPerron Defaults = new();

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Lag { get; set; }

    [Parameter]
    [ValidateRange(1e-12, 0.5)]
    public double Significance { get; set; } = Defaults.Significance;

    private protected override Needs Needs => Property is null
        ? new(Field.Bid, Field.Ask)
        : new() { Numbers = [.. Property.Distinct(StringComparer.OrdinalIgnoreCase)] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        var test = new PhillipsPerron(Lag, Significance);
        UnitRootTest[][] results = Compute("Testing for unit roots", tape.BySymbol(), series => Property is null
            ? test.TestQuotes(series, Cancellation)
            : Array.ConvertAll(Property, name => test.TestColumn(series, name, Cancellation)));
        WriteEach(results.SelectMany(symbol => symbol));
    }
}
