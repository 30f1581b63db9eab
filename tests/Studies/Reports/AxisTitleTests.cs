using GpuSections.Tests.Browser;

namespace GpuSections.Tests.Studies.Reports;

/// <summary>plotly.js leaves out a title in a form that it no longer knows, and gives no error.</summary>
public sealed class AxisTitleTests(Chromium chromium) : IClassFixture<Chromium>
{
    [SkippableFact]
    public async Task Every_view_and_the_diagram_of_a_picked_row_show_their_titles()
    {
        using var job = new FinishedJob("""
            sweep: {h: [10, 20, 30, 40], n: [50, 100, 150, 200, 250]}
            materials: {steel: {law: elastic-plastic, fy: 100, E: 200000, eps_u: 0.02}}
            section: {shape: rectangle, b: 100, h: =h, material: steel}
            analysis: {kind: resistance, loads: [{N: =n}]}
            """);
        await using Tab tab = await chromium.Open(job.PageFile(new() { MostCases = 1 }));
        await tab.Until("document.body.dataset.ready");
        Task<string[]> Titles(string plot) => tab.Texts($"{plot} :is(.xtitle, .ytitle, .cbtitle text)");

        foreach (string view in (string[])["Heat map", "Points", "Lines"])
        {
            await tab.Choose("#view-choice", view);
            string[] expected = view == "Lines" ? ["n", "utilisation"] : ["h", "n", "utilisation"];
            Assert.Equal(expected, (await Titles("#plot")).Order(StringComparer.Ordinal));
        }

        Assert.Collection(
            await Titles(".diagram"), across => Assert.EndsWith("[kNm]", across), up => Assert.EndsWith("[kN]", up));
        Assert.Empty(tab.Errors);
    }
}
