using MarketMicro.Files;
using MarketMicro.Markov;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that observes the spread, or any other series, whenever it moves.</summary>
public abstract class SpreadCmdlet : SessionCmdlet
{
    private protected SpreadCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Property { get; set; }

    [Parameter]
    [ValidateRange(0, double.MaxValue)]
    public double Threshold { get; set; }

    private protected override Needs Needs =>
        Property is null ? new(Field.Time, Field.Bid, Field.Ask) : new(Field.Time) { Numbers = [Property] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override bool TakesEveryRow => true;

    private protected OptionalSampling Sampling(Tape tape) =>
        new() { Property = Property, Threshold = Threshold, Hours = tape.Hours };
}
