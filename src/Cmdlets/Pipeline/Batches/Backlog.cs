using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// The input that a command holds until it knows that no later tape continues it. Pieces leave in batches, and their
/// results are passed on in the order of arrival.
/// </summary>
/// <param name="pooled">Whether the user asked for all input to count as one instrument.</param>
internal sealed class Backlog(Reach reach, bool pooled)
{
    /// <summary>Beyond this many rows, the oldest tapes stop waiting for more of their days.</summary>
    private const int Patience = 500_000;

    private readonly Queue<Piece> _pieces = [];
    private readonly List<(int Instrument, Footprint Footprint)> _finished = [];
    private int _count;

    public InstrumentSorter Sorter { get; } = new();

    /// <summary>The first tape that continued a day which had already left, and that day's earlier tape.</summary>
    public (Footprint Earlier, Footprint Later)? Latecomer { get; private set; }

    /// <param name="kept">What to hold on to of the tape.</param>
    /// <param name="places">For rows, the place of each among all rows. Null for a tape.</param>
    public void Add(Tape tape, Tape kept, int[]? places)
    {
        var footprint = new Footprint(tape);
        int instrument = pooled || reach == Reach.AsGiven ? 0 : Sorter.Place(footprint);
        if (_finished.Find(done => done.Instrument == instrument && done.Footprint.SharesDayWith(footprint)).Footprint
            is { } earlier)
        {
            Latecomer ??= (earlier, footprint);
        }

        var numbered = new Tape(kept.Named, kept.Fields, kept) { Instrument = instrument };
        _pieces.Enqueue(new Piece(_count++, numbered, footprint) { Places = places });
    }

    /// <summary>The batches that are ready. Each must be dealt with before the next is asked for.</summary>
    /// <param name="isLast">Whether no more input will come.</param>
    public IEnumerable<Batch> Ready(bool isLast)
    {
        while (_pieces.FirstOrDefault(piece => piece.Waiting is not null) is { } oldest)
        {
            if (isLast || reach == Reach.AsGiven)
            {
                yield return new Batch(Companions(oldest, except: null), null, reach != Reach.AllFields);
                continue;
            }

            Piece newest = _pieces.Last();
            if (reach != Reach.WholeDays || oldest == newest || !IsDue(oldest, newest))
            {
                break;
            }

            // The day that the newest tape continues stays behind.
            List<Piece> group = Companions(oldest, except: newest);
            bool continued = oldest.Instrument == newest.Instrument
                && group.Exists(piece => piece.Footprint.SharesDayWith(newest.Footprint));
            var batch = new Batch(group, continued ? newest.Footprint.FirstDay : null, annotates: true);
            _finished.AddRange(
                group.Where(piece => !continued || piece.Footprint.LastDay < newest.Footprint.FirstDay)
                    .Select(piece => (piece.Instrument, piece.Footprint)));
            if (batch.Tape.Count > 0)
            {
                yield return batch;
            }

            if (oldest.Waiting is not null)
            {
                break;
            }
        }
    }

    /// <summary>Takes the tapes that are done, up to the first that is not, and gives what became of them.</summary>
    public IEnumerable<Tape> DoneTapes()
    {
        while (_pieces.TryPeek(out Piece? piece) && piece is { Waiting: null, Places: null })
        {
            if (_pieces.Dequeue().Result() is { } result)
            {
                yield return piece.Unmarked(result);
            }
        }
    }

    /// <summary>What became of the rows, in their input order. They are the last to arrive and to leave.</summary>
    public IEnumerable<TapeRow> DoneRows()
    {
        IEnumerable<(int Place, TapeRow Row)> rows = _pieces.SelectMany(piece => piece.PlacedRows());
        int[] places = [.. _pieces.SelectMany(piece => piece.Places ?? [])];
        bool inOrder = places.Zip(places.Skip(1)).All(pair => pair.First < pair.Second);
        return (inOrder ? rows : rows.OrderBy(row => row.Place)).Select(row => row.Row);
    }

    private bool IsDue(Piece oldest, Piece newest) =>
        (oldest.Footprint.Title is not { IsPart: true } && oldest.Footprint.LastDay < newest.Footprint.FirstDay)
        || _pieces.Sum(piece => (long)(piece.Waiting?.Count ?? 0)) > Patience;

    /// <summary>The piece and the waiting ones that a command must see with it, in order of arrival.</summary>
    private List<Piece> Companions(Piece first, Piece? except)
    {
        List<Piece> others = [.. _pieces.Where(piece =>
            piece.Waiting is not null && piece != except && piece.Instrument == first.Instrument)];
        if (reach != Reach.WholeDays || others.Count == 1)
        {
            return others;
        }

        List<Piece> group = [first];
        others.Remove(first);
        for (int index = 0; index < group.Count; index++)
        {
            List<Piece> linked = others.FindAll(other => group[index].Footprint.Shared(other.Footprint).Any());
            others.RemoveAll(linked.Contains);
            group.AddRange(linked);
        }

        return [.. group.OrderBy(piece => piece.Number)];
    }
}
