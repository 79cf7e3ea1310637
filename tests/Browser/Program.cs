using System.Globalization;
using System.Text.Json;
using MarketMicro.Browser;
using PuppeteerSharp;

// Opens reports as a reader would, and prints what was seen as JSON, a line for each page and width.
// Arguments: the browser, the widths with commas between them, and the pages. Each page gets screenshots beside it if
// MARKETMICRO_SCREENSHOTS is set.
await using IBrowser browser = await Puppeteer.LaunchAsync(
    new LaunchOptions { ExecutablePath = args[0], Args = ["--no-sandbox"] });
foreach (string path in args[2..])
{
    foreach (int width in args[1].Split(',').Select(text => int.Parse(text, CultureInfo.InvariantCulture)))
    {
        await using IPage page = await browser.NewPageAsync();
        Console.WriteLine(JsonSerializer.Serialize(await new Reader(page).Read(path, width)));
    }
}
