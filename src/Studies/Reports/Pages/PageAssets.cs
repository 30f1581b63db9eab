using System.Security.Cryptography;
using System.Text;
using GpuSections.Studies.Reports.Markup;

namespace GpuSections.Studies.Reports.Pages;

/// <summary>The scripts and styles of pages, and the frame that holds them. No page asks for anything outside itself.</summary>
internal static class PageAssets
{
    // They share one scope, and the last one starts the page.
    private static readonly string[] Scripts =
    [
        "text.js", "data.js", "plot.js", "lines.js", "heatmap.js", "points.js", "filters.js", "explorer.js", "rows.js",
        "figures.js", "gallery.js", "picked.js", "envelope.js", "start.js",
    ];

    private static readonly Lazy<byte[]> Plotly = new(() => Resource("plotly.js"));
    private static readonly Lazy<string> PackedPlotly = new(() => PageData.Pack(stream => stream.Write(Plotly.Value)));
    private static readonly Lazy<string> Script =
        new(() => $"\n'use strict';\n(() => {{\n{string.Join('\n', Scripts.Select(Text))}}})();\n");

    // Only the two known scripts may run. plotly.js sets styles inline, and draws a heat map as an image of its own making.
    private static readonly Lazy<string> Rules = new(() =>
        $"default-src 'none'; script-src {Hash(Encoding.UTF8.GetBytes(Script.Value))} {Hash(Plotly.Value)}; "
        + "style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'");

    public static string Policy => Rules.Value;

    /// <summary>The elements that bring a page to life.</summary>
    public static Html Program(string packedData) => new($"""
        <script type="application/gzip" id="data">{packedData}</script>
        <!-- plotly.js, copyright Plotly, Inc., MIT licence -->
        <script type="application/gzip" id="plotly">{PackedPlotly.Value}</script>
        <script>{Script.Value}</script>
        """);

    public static string Document(string title, string[] styles, Html body) => Html.Of($"""
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="{new Html(Policy)}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,"><title>{title}</title>
        <style>{styles.Select(name => new Html(Text(name)))}</style></head>
        <body>{body}</body></html>

        """).Markup;

    private static string Hash(byte[] script) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(script))}'";

    /// <summary>A browser hashes a script with its line ends made alike.</summary>
    private static string Text(string name) => Encoding.UTF8.GetString(Resource(name)).ReplaceLineEndings("\n");

    private static byte[] Resource(string name)
    {
        using var reader = new BinaryReader(typeof(PageAssets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }
}
