namespace MarketMicro.Tapes;

/// <summary>Keeps the origin of each sign with its tape, and says when a result rests on guesses.</summary>
internal static class SignOrigins
{
    /// <summary>The column that goes with a sign from prices, and tells its origin in a file.</summary>
    public const string BuyProbability = nameof(BuyProbability);

    /// <summary>The column that goes with a sign from quotes, and tells its origin in a file.</summary>
    public const string SignRule = nameof(SignRule);

    /// <summary>The status of a result that rests on guesses.</summary>
    public const string FromPrices = "Signs from prices";

    /// <summary>How a warning of guessed signs ends.</summary>
    public const string Cure = "Add quotes with Join-Quote, or name a column of signs with -Column @{ Sign = 'name' }";

    // The few trades before a day's first quote do not make its results doubtful.
    private const double ToleratedShare = 0.05;

    /// <summary>The origin of each row's sign, or null where all are the input's own.</summary>
    public static SignOrigin[]? Origins(this Tape tape) =>
        (tape.Marks.GetValueOrDefault(Mark.SignOrigin) as OriginColumn)?.Values;

    /// <summary>
    /// Each row's probability of being a buy, or NaN. It holds only where the row's sign is from prices.
    /// </summary>
    public static double[]? BuyProbabilities(this Tape tape) =>
        (tape.Marks.GetValueOrDefault(Mark.BuyProbability) as NumberColumn)?.Values;

    /// <summary>Replaces all that is known of where the signs came from.</summary>
    public static Tape WithOrigins(this Tape tape, SignOrigin[]? origins, double[]? buyProbabilities = null) => tape
        .WithMark(Mark.SignOrigin, origins is null ? null : new OriginColumn(origins))
        .WithMark(Mark.BuyProbability, buyProbabilities is null ? null : new NumberColumn(buyProbabilities));

    public static bool HasGuessedSigns(this Series trades) =>
        trades.Tape.HasGuessedSigns(Enumerable.Range(0, trades.Count).Select(trades.Row));

    /// <summary>Whether more than a few of the signs in these rows are from prices.</summary>
    public static bool HasGuessedSigns(this Tape tape, IEnumerable<int> rows)
    {
        if (tape.Origins() is null)
        {
            return false;
        }

        int[] counts = Count(tape, rows);
        return counts[(int)SignOrigin.Prices] > ToleratedShare * counts.Sum();
    }

    /// <summary>A result's status, with <see cref="FromPrices"/> added if its signs are guessed.</summary>
    public static string Qualify(string status, bool guessed) =>
        !guessed ? status : status == Statuses.Ok ? FromPrices : $"{status}, signs from prices";

    /// <summary>A sentence on where a tape's signs came from.</summary>
    public static string Describe(Tape tape)
    {
        string[] names = ["from the input", "from quotes", "from prices"];
        string[] parts =
        [
            .. Count(tape, Enumerable.Range(0, tape.Count)).Zip(names)
                .Where(origin => origin.First > 0)
                .Select(origin => $"{origin.First} {origin.Second}"),
        ];
        return parts is [] ? "There are neither signs nor quotes." : $"Signs: {string.Join(", ", parts)}.";
    }

    /// <summary>The number of signed rows of each origin.</summary>
    private static int[] Count(Tape tape, IEnumerable<int> rows)
    {
        int[] counts = new int[Enum.GetValues<SignOrigin>().Length];
        SignOrigin[]? origins = tape.Origins();
        if (tape.Signs(Field.Sign)?.Values is { } signs)
        {
            foreach (int row in rows)
            {
                counts[(int)(origins?[row] ?? SignOrigin.Exchange)] += signs[row] == 0 ? 0 : 1;
            }
        }

        return counts;
    }
}
