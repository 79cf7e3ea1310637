using PuppeteerSharp;

namespace MarketMicro.Browser;

/// <summary>Uses a page with a real mouse and keyboard: its first chart in time, and its first long table.</summary>
internal sealed class Reader(IPage page)
{
    private const string Chart = ".chart:has(.zoom)";
    private const string Table = "details[open] .rows:has(.filter)";

    // A page with no chart in time is never zoomed.
    private readonly Dictionary<string, object?> _seen = new() { ["ZoomedFaults"] = Array.Empty<string>() };

    public async Task<Dictionary<string, object?>> Read(string path, int width)
    {
        List<string> errors = [];
        List<string> requests = [];
        page.Console += (_, said) => errors.Add(said.Message.Text);
        page.PageError += (_, error) => errors.Add(error.Message);
        page.Request += (_, sent) => requests.Add(sent.Request.Url);
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await page.GoToAsync(new Uri(path).AbsoluteUri);
        if (Environment.GetEnvironmentVariable("MARKETMICRO_SCREENSHOTS") is not null)
        {
            await page.ScreenshotAsync($"{path}.{width}.png", new ScreenshotOptions { FullPage = true });
        }

        _seen["Page"] = Path.GetFileName(path);
        _seen["Width"] = width;
        _seen["Title"] = await page.GetTitleAsync();
        _seen["Charts"] = await Texts("svg > title");
        _seen["Faults"] = await Faults();
        await UseChart();
        await UseTable();
        _seen["Errors"] = errors.ToArray();
        _seen["Requests"] = requests.Skip(1).ToArray();

        await page.SetJavaScriptEnabledAsync(false);
        await page.ReloadAsync();
        _seen["ChartsWithoutScripts"] = await Texts(".chart:not(.live) svg > title");
        return _seen;
    }

    private async Task<string[]> Faults() => await page.EvaluateExpressionAsync<string[]>(
        await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "layout.js")));

    /// <param name="within">If given, only the first element that matches it is searched.</param>
    private Task<string[]> Texts(string selector, string within = "body") => page.EvaluateFunctionAsync<string[]>(
        "(within, selector) => [...document.querySelector(within).querySelectorAll(selector)].map(e => e.textContent)",
        within, selector);

    private async Task UseChart()
    {
        if (await page.QuerySelectorAsync($"{Chart} svg") is not { } svg)
        {
            return;
        }

        await svg.EvaluateFunctionAsync("svg => svg.scrollIntoView({ block: 'center' })");
        BoundingBox box = await svg.BoundingBoxAsync();
        Task MoveTo(decimal share) => page.Mouse.MoveAsync(box.X + (share * box.Width), box.Y + (0.35m * box.Height));

        _seen["Labels"] = await Texts("svg text", Chart);
        await MoveTo(0.5m);
        _seen["Tip"] = await Texts(".tip:not([hidden]) > *", Chart);
        await page.Mouse.DownAsync();
        await MoveTo(0.65m);
        await page.Mouse.UpAsync();
        _seen["ZoomedLabels"] = await Texts("svg text", Chart);
        _seen["ZoomedFaults"] = await Faults();
        await page.ClickAsync($"{Chart} [aria-label=Reset]");
        _seen["ResetLabels"] = await Texts("svg text", Chart);
    }

    private async Task UseTable()
    {
        if (await page.QuerySelectorAsync(Table) is not { } table)
        {
            return;
        }

        const string Shown = ".scroll:nth-of-type(1) tbody tr:not([hidden])";
        IElementHandle heading = await table.QuerySelectorAsync("th:nth-child(2) button");
        _seen["Rows"] = await Texts($"{Shown} > :first-child", Table);
        await heading.ClickAsync();
        _seen["Ascending"] = await Texts($"{Shown} > :nth-child(2)", Table);
        await heading.ClickAsync();
        _seen["Descending"] = await Texts($"{Shown} > :nth-child(2)", Table);

        string wanted = (await Texts($"{Shown} > :first-child", Table))[^1];
        await (await table.QuerySelectorAsync("input")).TypeAsync(wanted);
        _seen["Filter"] = wanted;
        _seen["Filtered"] = await Texts($"{Shown} > :first-child", Table);
    }
}
