namespace MarketMicro.Inventory;

/// <summary>For whom a member traded. The names are those in <see cref="Tapes.Accounts"/>.</summary>
internal enum Capacity : byte
{
    Unstated,
    Own,
    Customer,
    Other,
}
