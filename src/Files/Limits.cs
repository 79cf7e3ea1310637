namespace MarketMicro.Files;

/// <summary>Sizes beyond which input is surely not a table of trades.</summary>
internal static class Limits
{
    public const int LineLength = 1 << 20;
    public const int Columns = 4096;

    public static void CheckColumns(int count)
    {
        if (count > Columns)
        {
            throw new FaultException(Fault.LimitExceeded, "The input has more than 4,096 columns, which is the limit.");
        }
    }
}
