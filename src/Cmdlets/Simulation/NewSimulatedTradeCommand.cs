using System.Collections;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.New, "SimulatedTrade")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class NewSimulatedTradeCommand : MarketCmdlet
{
    private const int BytesPerTrade = 100;

    private static readonly SimulationFrame Defaults = new(1000);

    [Parameter(Position = 0)]
    public SimulationModel Model { get; set; } = SimulationModel.Roll;

    [Parameter(Position = 1)]
    [ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = Defaults.Count;

    [Parameter]
    [ValidateRange(1, 25_000)]
    public int Days { get; set; } = Defaults.Days;

    [Parameter]
    [IsoDate]
    public DateTime Start { get; set; } = Defaults.Start;

    [Parameter]
    [ValidateRange(1e-12, 1e12)]
    public double Price { get; set; } = Defaults.Price;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Symbol { get; set; }

    [Parameter]
    [ValidateNotNull]
    public Hashtable? Setting { get; set; }

    [Parameter]
    public int Seed { get; set; } = RandomSource.DefaultSeed;

    [Parameter]
    public SwitchParameter AsTape { get; set; }

    private protected override void End()
    {
        ISimulation simulation = Simulations.Create(Model, Setting ?? []);
        string?[] symbols = Symbol ?? new string?[1];
        FaultException.ThrowIfTooLarge("-Count", (double)BytesPerTrade * Count * symbols.Length);

        // Get-Date marks its result as local, but a simulated clock belongs to no zone.
        DateTime start = Start.Kind == DateTimeKind.Local ? new DateTime(Start.Ticks) : Start;
        var frame = new SimulationFrame(Count) { Days = Days, Start = start, Price = Price };
        Tape tape = TapeEditing.Concat(Compute("Simulating trades", symbols, symbol => symbol is null
            ? simulation.Generate(frame, new RandomSource(Seed), Cancellation)
            : simulation.Generate(frame, new RandomSource(Seed).Stream(symbol), Cancellation).WithSymbol(symbol)));
        WriteEach<object>(AsTape ? [tape] : tape.GetRows());
    }
}
