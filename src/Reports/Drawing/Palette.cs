using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>Okabe and Ito's colours, which readers with any common colour blindness can tell apart.</summary>
internal static class Palette
{
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#D55E00");
    public static readonly OxyColor Green = OxyColor.Parse("#009E73");
    public static readonly OxyColor Orange = OxyColor.Parse("#E69F00");
    public static readonly OxyColor Sky = OxyColor.Parse("#56B4E9");
    public static readonly OxyColor Purple = OxyColor.Parse("#CC79A7");

    public static readonly OxyColor Ink = OxyColor.Parse("#222222");
    public static readonly OxyColor Grey = OxyColor.Parse("#8A8A8A");
    public static readonly OxyColor Grid = OxyColor.Parse("#E8E8E8");

    public static OxyColor Buy => Blue;

    public static OxyColor Sell => Vermilion;

    /// <summary>A colour for each of up to six series that have no meaning of their own.</summary>
    public static OxyColor Of(int index) => ((OxyColor[])[Blue, Vermilion, Green, Orange, Purple, Sky])[index % 6];

    public static string Css(this OxyColor color) =>
        $"#{color.R:x2}{color.G:x2}{color.B:x2}{(color.A < byte.MaxValue ? $"{color.A:x2}" : "")}";

    /// <summary>For an area behind the data.</summary>
    public static OxyColor Faint(this OxyColor color) => OxyColor.FromAColor(70, color);
}
