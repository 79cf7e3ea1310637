namespace MarketMicro.Tapes;

/// <summary>The pauses that a market makes each day. A trade on the edge of one is outside it.</summary>
internal sealed record Breaks
{
    private readonly Session[] _pauses;

    public Breaks(IEnumerable<Session> pauses)
    {
        _pauses = [.. pauses.OrderBy(pause => pause.Start)];
        for (int i = 0; i < _pauses.Length; i++)
        {
            Session next = _pauses[(i + 1) % _pauses.Length];
            if (_pauses.Length > 1 && _pauses[i].Overlaps(next))
            {
                throw new FaultException(Fault.InvalidParameter, $"The breaks {_pauses[i]} and {next} overlap.");
            }
        }
    }

    public IReadOnlyList<Session> Pauses => _pauses;

    /// <summary>Whether a trade inside a pause does not count. Only pauses stated to a command go that far.</summary>
    public bool ExcludeTrades { get; init; } = true;

    public bool Hold(long wallClock)
    {
        foreach (Session pause in _pauses)
        {
            if (pause.SinceOpen(wallClock) is > 0 and var since && since < pause.Length)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The ticks that the pauses take between two moments on the wall clock.</summary>
    public long TicksBetween(long from, long to)
    {
        long ticks = 0;
        foreach (Session pause in _pauses)
        {
            ticks += (pause.Open(to) - pause.Open(from)) / TimeSpan.TicksPerDay * pause.Length;
            ticks += Math.Min(pause.SinceOpen(to), pause.Length) - Math.Min(pause.SinceOpen(from), pause.Length);
        }

        return ticks;
    }

    /// <summary>The middle of the next pause, which parts the trades even if some are stamped late.</summary>
    public long NextMiddle(long wallClock)
    {
        long next = long.MaxValue;
        foreach (Session pause in _pauses)
        {
            long middle = pause.Open(wallClock) + (pause.Length / 2);
            next = Math.Min(next, middle > wallClock ? middle : middle + TimeSpan.TicksPerDay);
        }

        return next;
    }

    public bool Equals(Breaks? other) => ExcludeTrades == other?.ExcludeTrades && _pauses.SequenceEqual(other._pauses);

    public override int GetHashCode() => _pauses.FirstOrDefault().GetHashCode();

    public override string ToString() => _pauses.Length switch
    {
        0 => "no break",
        1 => $"the break {_pauses[0]}",
        _ => $"the breaks {string.Join(", ", _pauses)}",
    };
}
