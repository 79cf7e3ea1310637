using MarketMicro.Files;
using MarketMicro.Inventory;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that follows members through all its input, be that whole trades or single legs.</summary>
public abstract class MemberCmdlet : SessionCmdlet
{
    private readonly SortedDictionary<int, List<Tape>> _instruments = [];

    private protected MemberCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Trader { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = int.MaxValue;

    /// <summary>Does the command's work on one instrument's chosen members, in order of symbol and name.</summary>
    private protected abstract void Process(Member[] members);

    /// <summary>Lets the command add to the trades before members are drawn from them.</summary>
    private protected virtual Tape Complete(Tape trades) => trades;

    private protected sealed override void Process(Tape tape)
    {
        bool legs = Floorsheet.HoldsLegs(tape);
        if (!legs && !(tape.Has(Field.Buyer) && tape.Has(Field.Seller)))
        {
            throw new ColumnRecognition(tape.Columns).Missing(
                "The input needs Buyer and Seller columns, or Trader and Side columns.",
                "Name them with -Column @{ Buyer = 'name'; Seller = 'name' } or @{ Trader = 'name'; Side = 'name' }.");
        }

        // Only now is it known which fields every row needs: a blank size or side is a bad row, not a zero.
        Field[] size = tape.Has(Field.Size) ? [Field.Size] : [];
        Field[] market = [Field.Price, Field.Sign, Field.Bid, Field.Ask];
        Needs needs = legs
            ? new([.. size, Field.Side]) { Optional = [.. market, Field.Trader, Field.Account] }
            : new(size) { Optional = [.. market, Field.Buyer, Field.Seller] };
        if (Read(tape, needs, new ReadOptions()) is { Count: > 0 } kept)
        {
            _instruments.TryAdd(tape.Instrument, []);
            _instruments[tape.Instrument].Add(kept.Only(needs.Fields));
        }
    }

    private protected sealed override void Finish()
    {
        if (_instruments.Count == 0)
        {
            return;
        }

        var names = new List<string>();
        foreach (List<Tape> tapes in _instruments.Values)
        {
            Tape trades = Complete(Compute("Joining trades", () => Floorsheet.Combine(tapes, Cancellation)));
            tapes.Clear();
            var floorsheet = new Floorsheet(trades);
            names.AddRange(floorsheet.Names);
            Member[][] symbols =
                Compute("Finding traders", trades.BySymbol(), symbol => floorsheet.Members(symbol, Trader, Top));
            Process([.. symbols.SelectMany(members => members)]);
        }

        foreach (string name in (Trader ?? []).Except(names, StringComparer.OrdinalIgnoreCase))
        {
            WriteWarning($"Trader '{name}' has no trades. Codes are text: quote one with leading zeros, as in '007'.");
        }
    }
}
