using System.Buffers;
using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>
/// Persistent order flow as a hidden chain of signs. Each kind of step, by its gap and the size of its move, has its
/// own <see cref="Transition"/>, which EM learns from the directions of the moves. A large order makes it likelier that
/// the quotes give way in its direction, also where the price stays because the bid takes the place of the ask.
/// </summary>
/// <remarks>It has no smallest sample: what the trades cannot tell, the prior does.</remarks>
internal readonly struct FlowModel : ITransitions, IDisposable
{
    // The last round of EM sees all known trades. Each round before it sees half as many, down to a floor.
    private const int Rounds = 6;
    private const int FewestInRound = 4096;
    private const int Kinds = FlowStep.Gaps * FlowStep.Moves;

    // The prior counts as this many moves of a kind, plus a share of those seen. Directions identify the table only
    // weakly, so without the share a long tape would bend the signs to fit whatever else the model leaves out.
    private const double PriorMoves = 10;
    private const double PriorShare = 0.2;

    // The odds that the bid takes the place of the ask after an average order, where the grid always binds.
    private const double ShiftOdds = 0.1;

    // A quote that has just taken the other's place has a short queue, and gives way this much more easily.
    private const double Fragility = 3;

    private readonly FlowStep[] _steps;
    private readonly FlowScales _scales;
    private readonly Transition[] _table;

    private FlowModel(FlowStep[] steps, FlowScales scales, Transition[] table)
    {
        _steps = steps;
        _scales = scales;
        _table = table;
    }

    public ReadOnlySpan<FlowStep> Steps => _steps;

    public FlowScales Scales => _scales;

    /// <summary>A model of all the trades that has learnt from the first <paramref name="known"/> alone.</summary>
    /// <param name="chain">It is left with the signs of those trades, smoothed in the last round.</param>
    public static FlowModel Learn(Trades trades, int known, SignChain chain)
    {
        var scales = new FlowScales(trades.First(known), chain.Ticks);
        var priors = new Transition[Kinds];
        for (int kind = 0; kind < Kinds; kind++)
        {
            priors[kind] = Prior(scales, kind / FlowStep.Moves, kind % FlowStep.Moves);
        }

        var model = new FlowModel(ArrayPool<FlowStep>.Shared.Rent(trades.Count), scales, [.. priors]);
        scales.Describe(trades, known, chain.Ticks, model._steps.AsSpan(0, trades.Count));
        for (int roundsLeft = Rounds - 1; roundsLeft >= 0; roundsLeft--)
        {
            int seen = Math.Max(known >> roundsLeft, Math.Min(known, FewestInRound));
            chain.Filter(model, seen);
            chain.Smooth(seen);
            model.Improve(chain, seen, priors);
        }

        return model;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Into(int trade)
    {
        FlowStep step = _steps[trade];
        if (step.Move > 0)
        {
            return _table[step.Kind].Pressed(step.Pressure).Normalized();
        }

        // The side can change at one price only if the quotes move by exactly a spread, which takes a binding grid.
        double shift = ShiftOdds * _scales.GridShare * _scales.Renewal[step.Gap] * step.Pressure;
        double back = step.Tick == 0 ? shift : Fragility * shift;
        return Transition.AtRest(shift / (1 + shift), back / (1 + back));
    }

    public void Dispose() => ArrayPool<FlowStep>.Shared.Return(_steps);

    /// <summary>
    /// One order can only push. A new one may as well bounce. It retreats less often, and shifts chiefly in large
    /// moves, and it does neither much where the spread is a single tick.
    /// </summary>
    private static Transition Prior(FlowScales scales, int gap, int move)
    {
        double fresh = gap == 0 ? scales.Freedom : scales.Renewal[gap];
        double room = 1 - scales.GridShare;
        double retreat = 0.15 + (0.35 * room);
        double shift = 0.02 + (room * move / FlowStep.Moves);
        return new Transition(1, fresh, fresh * retreat, fresh * shift).Normalized();
    }

    /// <summary>One step of iterative scaling: each weight becomes its expected count over its exposure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improve(SignChain chain, int trades, Transition[] priors)
    {
        Span<Transition> counts = stackalloc Transition[Kinds];
        Span<Transition> exposures = stackalloc Transition[Kinds];
        for (int i = 1; i < trades; i++)
        {
            FlowStep step = _steps[i];
            if (step.Move > 0)
            {
                double share = 1 / _table[step.Kind].Pressed(step.Pressure).Total;
                counts[step.Kind] += chain.WaysInto(i);
                exposures[step.Kind] += new Transition(share, share, share, share).Pressed(step.Pressure);
            }
        }

        for (int kind = 0; kind < Kinds; kind++)
        {
            if (counts[kind].Total is > 0 and double seen)
            {
                double weight = PriorMoves + (PriorShare * seen);
                Transition exposure = exposures[kind] + new Transition(weight, weight, weight, weight);
                _table[kind] = ((counts[kind] + (priors[kind] * weight)) / exposure).Normalized();
            }
        }
    }
}
