namespace MarketMicro.Reports;

/// <summary>What the places on an axis mean, so that the page's script can put any of them into words.</summary>
internal enum ScaleKind
{
    /// <summary>Only the labelled places have a name.</summary>
    Labels,
    Numbers,
    Categories,
    Hours,
    Time,
}
