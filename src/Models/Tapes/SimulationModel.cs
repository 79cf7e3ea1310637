namespace MarketMicro;

/// <summary>The processes that <c>New-SimulatedTrade</c> can generate.</summary>
public enum SimulationModel
{
    Roll,
    Jump,
    Impact,
    Intensity,
    Patch,
    Pit,
    EasleyOHara,
    MarkovSpread,
}
