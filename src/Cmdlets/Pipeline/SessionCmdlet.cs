namespace MarketMicro.Cmdlets;

/// <summary>A command that has a clock, and so takes the parameters that state the trading hours.</summary>
public abstract class SessionCmdlet : TapeCmdlet
{
    private protected SessionCmdlet()
    {
    }
}
