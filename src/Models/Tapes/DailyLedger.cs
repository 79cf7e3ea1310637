namespace MarketMicro.Tapes;

/// <summary>Keeps a few figures of each symbol's days, for a measure that spans days but needs no trades.</summary>
internal sealed class DailyLedger<T>
{
    private readonly Dictionary<(int, string?), Account> _accounts = [];
    private readonly List<Account> _inOrder = [];

    /// <summary>One for each series, in the order in which they first came.</summary>
    public IReadOnlyList<Account> Accounts => _inOrder;

    public void Add(Series trades, T day)
    {
        if (!_accounts.TryGetValue(trades.Key, out Account? account))
        {
            _inOrder.Add(_accounts[trades.Key] = account = new Account(trades.Symbol));
        }

        account.Add(trades, day);
    }

    internal sealed class Account(string? symbol)
    {
        private readonly List<string?> _sources = [];

        public string? Symbol => symbol;

        public string? Source => Sources.Describe(_sources);

        public List<T> Days { get; } = [];

        public void Add(Series trades, T day)
        {
            _sources.Add(trades.Source);
            Days.Add(day);
        }
    }
}
