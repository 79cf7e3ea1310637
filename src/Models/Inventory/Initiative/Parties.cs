namespace MarketMicro.Inventory;

/// <summary>A trade's two sides, as small codes. Each account of a member has its own, and 0 is nobody.</summary>
internal readonly record struct Parties(int Buyer, int Seller);
