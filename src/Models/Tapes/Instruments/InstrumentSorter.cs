using System.Runtime.InteropServices;

namespace MarketMicro.Tapes;

/// <summary>
/// Numbers tapes as they come, so that those which continue each other share a number. Tapes without symbols share one
/// only if they are one instrument. Tapes with symbols are one market, unless they disagree about a symbol.
/// </summary>
internal sealed class InstrumentSorter
{
    private readonly List<Market> _markets = [];
    private readonly List<string> _doubts = [];

    /// <summary>One sentence for each tape that was kept apart from another that it may belong to.</summary>
    public IReadOnlyList<string> Doubts => _doubts;

    /// <summary>The tapes under each number.</summary>
    public IEnumerable<IReadOnlyList<Footprint>> Instruments => _markets.Select(market => market.Tapes);

    public int Place(Footprint tape)
    {
        List<Match> matches =
        [
            .. _markets.Where(market => market.Tapes[0].Kind == tape.Kind).Select(market => market.Match(tape))
                .OrderByDescending(match => match.Names).ThenBy(match => match.Verdict.Step),
        ];
        Market? home = matches.Find(match => match.Verdict.Joins)?.Market;
        if (home is null)
        {
            if (matches.Find(match => match.Verdict.Doubt is not null) is { } doubtful)
            {
                string subject = doubtful.Symbol == "" ? "may hold one instrument" : $"both hold {doubtful.Symbol}";
                _doubts.Add($"{doubtful.Tape} and {tape} {subject}, but {doubtful.Verdict.Doubt}.");
            }

            home = new Market();
            _markets.Add(home);
        }

        home.Tapes.Add(tape);
        return _markets.IndexOf(home);
    }

    /// <summary>The verdict on a new tape, and the market's tape and symbol that decided it.</summary>
    private sealed record Match(Market Market, Footprint Tape, string Symbol, Likeness Names, Continuation Verdict);

    private sealed class Market
    {
        private readonly Dictionary<string, History> _bySymbol = [];
        private int _indexed;

        public List<Footprint> Tapes { get; } = [];

        /// <summary>Each symbol is judged against its tape that is nearest in time. One that fails decides.</summary>
        public Match Match(Footprint tape)
        {
            Index();
            var match = new Match(this, Tapes[0], "", Likeness.Different, new Continuation(true, null, 0));
            foreach ((string symbol, Extent extent) in tape.Symbols)
            {
                if (!_bySymbol.TryGetValue(symbol, out History? known))
                {
                    continue;
                }

                (Footprint nearest, Extent there) = known.Nearest(extent);
                Likeness names = FileTitle.Compare(nearest.Title, tape.Title);
                double largestMove = Math.Max(extent.LargestMove, known.LargestMove);
                Continuation verdict = tape.HoldsLegs && nearest.HoldsLegs && Meet(there, extent)
                    ? new Continuation(true, null, 0)
                    : Continuation.Judge(there, extent, names, symbol != "", largestMove);
                match = new Match(this, nearest, symbol, names, verdict);
                if (!verdict.Joins)
                {
                    break;
                }
            }

            return match;
        }

        /// <summary>Whether two tapes of legs can hold the two sides of the same trades.</summary>
        private static bool Meet(Extent one, Extent other) =>
            one.Overlap(other) >= 0 && !(one.Low > other.High || other.Low > one.High);

        private void Index()
        {
            for (; _indexed < Tapes.Count; _indexed++)
            {
                foreach ((string symbol, Extent extent) in Tapes[_indexed].Symbols)
                {
                    (CollectionsMarshal.GetValueRefOrAddDefault(_bySymbol, symbol, out _) ??= new History())
                        .Add(Tapes[_indexed], extent);
                }
            }
        }
    }

    /// <summary>The tapes that hold one symbol.</summary>
    private sealed class History
    {
        private readonly List<(Footprint Tape, Extent Extent)> _all = [];
        private int _latest;

        public double LargestMove { get; private set; }

        public void Add(Footprint tape, Extent extent)
        {
            _all.Add((tape, extent));
            _latest = extent.Last >= _all[_latest].Extent.Last ? _all.Count - 1 : _latest;
            LargestMove = Math.Max(LargestMove, extent.LargestMove);
        }

        /// <summary>Tapes mostly come in time order, which spares the search.</summary>
        public (Footprint Tape, Extent Extent) Nearest(Extent extent) =>
            extent.First >= _all[_latest].Extent.Last ? _all[_latest] : _all.MaxBy(one => one.Extent.Overlap(extent));
    }
}
