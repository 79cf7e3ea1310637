namespace MarketMicro;

public enum IntensityAlertKind
{
    /// <summary>A trade ended an improbably long wait.</summary>
    Silence,

    /// <summary>A trade completed a run of improbably short waits.</summary>
    Burst,

    /// <summary>The wait for the next trade is already improbably long.</summary>
    OngoingSilence,
}
