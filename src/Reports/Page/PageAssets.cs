using System.Security.Cryptography;
using System.Text;

namespace MarketMicro.Reports;

/// <summary>The style and the script that every page carries within it.</summary>
internal static class PageAssets
{
    public static readonly string Style = Read("report.css");

    public static readonly string Script =
        "'use strict';\n" + Read("elements.js", "axis.js", "chart.js", "hover.js", "zoom.js", "table.js", "page.js");

    /// <summary>Has the browser load nothing, and run no script but this one.</summary>
    public static readonly string Policy = "default-src 'none'; style-src 'unsafe-inline'; script-src "
        + $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)))}'";

    // A browser hashes a script after it has made its line endings plain.
    private static string Read(params string[] names) => string.Join('\n', names.Select(name =>
    {
        using var reader = new StreamReader(typeof(PageAssets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }));
}
