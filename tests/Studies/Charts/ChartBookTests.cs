using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Charts;
using GpuSections.Tests.Browser;
using SkiaSharp;

namespace GpuSections.Tests.Studies.Charts;

public sealed partial class ChartBookTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Title = "<script>alert(1)</script> & f_{x} \\ Träger";

    // The parameters take the names of result columns, and the second variant's bars lie outside its section.
    private const string Job = $$$"""
        code: EN1992-1-1:2004
        sweep: {omega: [50, 900, 75], points: ["</text><b>"]}
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 400, h: 500, bars: [{area: 100, at: [[0, =250 - omega], [0, =omega - 250]]}]}
        analysis: {kind: chart, title: '{{{Title}}}'}
        """;

    private readonly TempFolder _folder = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_run_draws_each_valid_variant_and_binds_them_with_an_index()
    {
        Run(Job);

        ChartFiles[] charts = [new(0), new(2)];
        Assert.Equal(
            ["chart-0000.svg", "chart-0002.svg"],
            Directory.GetFiles(_folder["out/charts"], "*.svg").Select(Path.GetFileName).Order());
        string[] texts = Texts(charts[1]);
        Assert.Contains(Title, texts);
        Assert.Contains("Variant 2: omega = 75, points = </text><b>", texts);
        Assert.Contains(texts, text => text.Contains("d1 / h = 0.15", StringComparison.Ordinal));
        Assert.All(["ω = 0", "0.1", "1.3", "ω = 2.0", "As,tot fyd"], label => Assert.Contains(label, texts));

        using SKBitmap png = SKBitmap.Decode(_folder[$"out/{charts[0].Png}"]);
        Assert.Equal((1653, 2339), (png.Width, png.Height));
        Assert.InRange(png.Pixels.Count(pixel => pixel.Blue - pixel.Red > 60), 20_000, 200_000);

        string pdf = Encoding.Latin1.GetString(File.ReadAllBytes(_folder["out/charts.pdf"]));
        Assert.Equal(3, Page().Count(pdf));
        Assert.Contains("/FontFile2", pdf);
        Assert.DoesNotContain("/Subtype /Image", pdf);
        Assert.Contains("sweep.points: nothing reads", Assert.Single(_warnings));
    }

    [Fact]
    public void Running_again_restores_the_same_pictures()
    {
        string job = $"where: omega == 50\n{Job}";
        Run(job);
        string[] files = ["out/charts.pdf", "out/charts/chart-0000.svg", "out/charts/chart-0000.png"];
        byte[][] first = Array.ConvertAll(files, file => File.ReadAllBytes(_folder[file]));
        Array.ForEach(files, file => File.Delete(_folder[file]));

        Run(job);

        Assert.Equal(first, files.Select(file => File.ReadAllBytes(_folder[file])));
    }

    [Fact]
    public void A_script_that_the_font_lacks_is_told_of_and_stays_in_the_SVG()
    {
        Run($"where: omega == 50\n{Job.Replace(Title, "柱 C1", StringComparison.Ordinal)}");

        Assert.Single(_warnings, warning => warning.Contains("柱 C1", StringComparison.Ordinal));
        Assert.Contains("柱 C1", Texts(new ChartFiles(0)));
    }

    [SkippableFact]
    public async Task A_browser_shows_the_SVG_without_errors_or_requests()
    {
        Run($"where: omega == 50\n{Job}");

        await using Tab tab = await chromium.Open(_folder["out/charts/chart-0000.svg"]);

        Assert.Contains(Title, await tab.Texts("text"));
        Assert.Empty(await tab.Texts("script, b, parsererror"));
        Assert.True(await tab.Value<bool>("[...document.querySelectorAll('use')].every(use => use.getBBox().width > 0)"));
        Assert.Empty(tab.Errors);
        Assert.Single(tab.Requests);
    }

    [GeneratedRegex(@"/Type /Page\b")]
    private static partial Regex Page();

    private void Run(string job) =>
        new Study(_folder.Write("job.yaml", job), AnalysisKinds.Bind, _warnings.Add).Run(_folder["out"]);

    private string[] Texts(ChartFiles chart) =>
        [.. XDocument.Load(_folder[$"out/{chart.Svg}"]).Descendants()
            .Where(node => node.Name.LocalName == "text").Select(node => node.Value)];
}
