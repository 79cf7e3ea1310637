using System.Text;
using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>
/// Writes what the library draws as terse SVG, in groups that are named after its elements' tool tips. By those names
/// the page's script finds an axis or a series, which it cannot in the library's own SVG.
/// </summary>
/// <param name="id">Keeps the chart's own ids apart from those of other charts on the page.</param>
internal sealed class SvgCanvas(string id) : RenderContextBase
{
    private readonly StringBuilder _svg = new();
    private readonly Stack<int> _clips = [];
    private readonly List<OxyRect> _areas = [];
    private string? _part;
    private string? _openGroup;

    public override int ClipCount => _clips.Count;

    public override string ToString() =>
        string.Concat(_areas.Select((area, index) => $"<clipPath id=\"{id}-{index}\"><rect {Box(area)}/></clipPath>"))
        + $"{_svg}{(_openGroup is null ? "" : "</g>")}";

    /// <summary>Generous, because the reader's browser picks the font.</summary>
    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight)
    {
        string[] lines = (text ?? "").Split('\n');
        return new OxySize(
            fontSize * lines.Max(line => line.Sum(letter => letter > '\u2E7F' ? 1.05 : 0.64)),
            1.3 * fontSize * lines.Length);
    }

    public override void SetToolTip(string text) => _part = text;

    public override void PushClip(OxyRect clippingRectangle)
    {
        if (!_areas.Contains(clippingRectangle))
        {
            _areas.Add(clippingRectangle);
        }

        _clips.Push(_areas.IndexOf(clippingRectangle));
    }

    public override void PopClip() => _clips.Pop();

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        Draw($"polyline points=\"{Points(points)}\"", OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Draw($"polygon points=\"{Points(points)}\"", fill, stroke, thickness, dashArray);

    public override void DrawRectangle(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Draw($"rect {Box(rect)}", fill, stroke, thickness, null);

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) => Draw(
        Words.Of($"circle cx=\"{rect.Center.X:0.#}\" cy=\"{rect.Center.Y:0.#}\" r=\"{rect.Width / 2:0.#}\""),
        fill, stroke, thickness, null);

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        string[] lines = string.IsNullOrEmpty(text) ? [] : text.Split('\n');
        double height = 1.2 * fontSize;
        double top = p.Y - (((int)valign + 1) * lines.Length * height / 2);
        string anchor = halign switch
        {
            HorizontalAlignment.Center => "middle",
            HorizontalAlignment.Right => "end",
            _ => "start",
        };
        string font = Words.Of($" font-size=\"{fontSize}\"")
            + (fontWeight > FontWeights.Normal ? " font-weight=\"bold\"" : "");
        string turn = rotate == 0 ? "" : Words.Of($" transform=\"rotate({rotate:0.#} {p.X:0.#} {p.Y:0.#})\"");
        for (int line = 0; line < lines.Length; line++)
        {
            Group($"{Paint("fill", fill)}{font} text-anchor=\"{anchor}\"");
            double baseline = top + (line * height) + (0.95 * fontSize);
            _svg.Append(Words.Of($"<text x=\"{p.X:0.#}\" y=\"{baseline:0.#}\"{turn}>"))
                .Append(Words.Escape(lines[line])).Append("</text>");
        }
    }

    private static string Points(IList<ScreenPoint> points) =>
        string.Join(' ', points.Select(point => Words.Of($"{point.X:0.#},{point.Y:0.#}")));

    private static string Box(OxyRect box) =>
        Words.Of($"x=\"{box.Left:0.##}\" y=\"{box.Top:0.#}\" width=\"{box.Width:0.##}\" height=\"{box.Height:0.#}\"");

    private static string Paint(string name, OxyColor color) =>
        color.IsInvisible() ? $" {name}=\"none\"" : $" {name}=\"{color.Css()}\"";

    private void Draw(string shape, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        bool isStroked = thickness > 0 && stroke.IsVisible();
        if (!isStroked && fill.IsInvisible())
        {
            return;
        }

        string pattern = dashes is [_, ..]
            ? $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => Words.Of($"{dash * thickness:0.#}")))}\""
            : "";
        Group(Paint("fill", fill)
            + (isStroked ? Words.Of($"{Paint("stroke", stroke)} stroke-width=\"{thickness}\"{pattern}") : ""));
        _svg.Append('<').Append(shape).Append("/>");
    }

    /// <summary>Shapes that follow one another in the same style share it.</summary>
    private void Group(string style)
    {
        string group = (_part is null ? "" : $" data-part=\"{_part}\"")
            + (_clips.TryPeek(out int area) ? $" clip-path=\"url(#{id}-{area})\"" : "") + style;
        if (group != _openGroup)
        {
            _svg.Append(_openGroup is null ? "<g" : "</g><g").Append(group).Append('>');
            _openGroup = group;
        }
    }
}
