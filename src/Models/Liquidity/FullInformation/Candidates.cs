namespace MarketMicro.Liquidity;

/// <summary>The quotes of one side that a trade may have met, from Start up to but not including End.</summary>
/// <param name="Reference">The quote with which the stamp began, if any.</param>
internal readonly record struct Candidates(int Start, int End, int? Reference);
