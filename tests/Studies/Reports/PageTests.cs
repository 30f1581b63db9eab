using GpuSections.Tests.Browser;
using GpuSections.Tests.Worker;
using GpuSections.Worker.Hosting;

namespace GpuSections.Tests.Studies.Reports;

public sealed class PageTests(Chromium chromium) : IClassFixture<Chromium>
{
    // A bar of 100 x h at 100 MPa resists 10 h kN, so the utilisation is n / (10 h). h = 0 cannot be built.
    private const string Bars = """
        sweep: {h: [0, 10, 20, 40], n: {from: 50, to: 450, count: 5}}
        materials: {steel: {law: elastic-plastic, fy: 100, E: 200000, eps_u: 0.02}}
        section: {shape: rectangle, b: 100, h: =h, material: steel}
        analysis: {kind: resistance, loads: [{N: =n}]}
        """;

    private const string Traces = "document.getElementById('plot').data";

    [SkippableFact]
    public async Task A_sweep_is_drawn_filtered_picked_and_enveloped_without_errors_or_requests()
    {
        using var job = new FinishedJob(Bars);
        await using Tab tab = await Open(job.PageFile(new() { MostCases = 4 }));
        Assert.Equal(["20 rows", "7 pass", "8 fail", "5 invalid"], await tab.Texts("#counts li"));
        Assert.Equal(new[] { 5, 15, 25, 35, 45 }, await tab.Value<int[]>($"{Traces}[0].z[1].map(used => Math.round(10 * used))"));
        Assert.Equal(5, await tab.Value<int>($"{Traces}[2].x.length"));

        // With h = 20, the boundary lies between n = 150 and n = 250.
        Assert.True(await tab.Value<bool>(
            $"{Traces}[1].x.some((x, at, xs) => x === 200 && xs[at + 1] === 200 && {Traces}[1].y[at] === 15)"));
        Assert.Equal(2,
            await tab.Value<int>("document.querySelectorAll('.diagram .main-svg .cartesianlayer, .surface canvas').length"));

        await tab.Choose("#view-choice", "Lines");
        await tab.Choose("#filter-0", "20");
        Assert.Equal(["5 rows, 3 failing"], await tab.Texts("#kept"));
        Assert.Equal(new[] { 25, 75, 125, 175, 225 },
            await tab.Value<int[]>($"{Traces}[0].y.map(used => Math.round(100 * used))"));
        Assert.Equal(
            ["20", "5", "3", "0.250", "variant 10, load 1", "2.250", "variant 14, load 1", "variant 14, load 1", "fails"],
            await tab.Texts("#envelope tbody td"));

        await ClickPoint(tab, "#plot .scatterlayer .point");
        await tab.Until("document.querySelector('#picked h2').textContent.startsWith('Variant 10')");
        Assert.Equal(["20", "50"], await tab.Texts("#parameters dd"));
        Assert.Equal(["gpusections report DIR --variant 10"], await tab.Texts("#sheet-command"));

        await tab.Click("#reset");
        await tab.Choose("#verdict-choice", "fails");
        await tab.Click("#rows tbody tr");
        await tab.Click("#open-sheet");
        Assert.Equal(["fails, utilisation 4.500"], await tab.Texts("#paper .verdict"));
        Assert.Empty(tab.Errors);
        Assert.Single(tab.Requests);
    }

    [SkippableFact]
    public async Task A_page_with_bins_says_so_and_keeps_every_failure()
    {
        using var job = new FinishedJob(Bars.Replace("count: 5", "count: 400"));
        await using Tab tab = await Open(job.PageFile(new() { MostValues = 2000, MostCases = 1 }));
        int failing = Enumerable.Range(0, 400).Count(step => 50 + 400.0 * step / 399 > 200);
        await tab.Choose("#filter-0", "20");
        await tab.Choose("#view-choice", "Points");

        Assert.Matches("1,600 rows are gathered into .* bins \\(n by \\d+\\).* --where h=20", (await tab.Texts("#bins"))[0]);
        Assert.Equal([$"400 rows, {failing} failing"], await tab.Texts("#kept"));
        Assert.StartsWith("A sample", (await tab.Texts("#plot-note"))[0]);
        Assert.Empty(tab.Errors);
    }

    [SkippableFact]
    public async Task Markup_in_names_and_parameters_stays_text_everywhere()
    {
        const string Name = "<b>B</b>&lt;", Text = "<a href=x>L</a>", Member = "</script><img src=x onerror=alert(1)><!--";
        using var job = new FinishedJob(
            $$$"""
            variants: variants.csv # </pre><img src=x>
            materials: {"<u>m": {law: elastic-plastic, fy: 100, E: 200000, eps_u: 0.02}}
            section: {shape: rectangle, b: 100, h: 100, material: "<u>m"}
            analysis: {kind: resistance, loads: loads.csv}
            """,
            ("variants.csv", $"\"{Name}\",k\n{Text},1\n%{{x}}<br>,1\n"),
            ("loads.csv", $"member,name,N,My\n{Member},<s>S</s>,900,9\nplain,other,100,1\n"));
        await using Tab tab = await Open(job.PageFile());
        await tab.Choose("#x-choice", Name);
        await tab.Choose("#y-choice", "member");
        await tab.Page.HoverAsync("#plot .scatterlayer .point");
        await tab.Until("document.querySelector('#plot .hovertext')");

        Assert.Equal([Name], await tab.Texts("#plot .xtitle"));
        Assert.Equal([Text, "%{x}<br>"], await tab.Texts("#plot .xtick text"));
        Assert.StartsWith("member = </script><img src=x", (await tab.Texts("#plot .legendtext"))[0]);
        Assert.Contains($"member: {Member}", await tab.Texts("#plot .hovertext tspan.line"));
        Assert.Contains("load <s>S</s>", await tab.Texts(".diagram .textpoint text"));
        Assert.Contains(Member, await tab.Texts("#rows td"));
        await tab.Click("#open-sheet");
        Assert.Contains(Member, (await tab.Texts("#paper header p"))[0]);
        Assert.Contains("<u>m", await tab.Texts("#paper svg text"));
        Assert.Equal(0, await tab.Value<int>("document.querySelectorAll('img, u, s, a[href=x], a[*|href=x]').length"));
        Assert.Empty(tab.Errors);
        Assert.Single(tab.Requests);
    }

    [SkippableFact]
    public async Task A_served_page_links_to_the_sheet_of_any_row()
    {
        using var folder = new TempFolder();
        using var server = new TestServer(new ServerSettings(folder["data"]) { Threads = 1 });
        string id = server.AwaitEnd(server.Submit("""
            sweep: {h: {from: 1, to: 150, step: 1}}
            materials: {steel: {law: elastic, E: 200000}}
            section: {shape: rectangle, b: 100, h: =h, material: steel}
            analysis: {kind: properties, kerns: false, loads: [{name: "a&b", N: 1}, {name: "c=d", N: 2}]}
            """)).Id;
        await using Tab tab = await Open($"{server.Url.TrimEnd('/')}/v1/jobs/{id}/report");
        await tab.Value<bool>("[1, 2, 3].every(() => !document.getElementById('more').click())");
        await tab.Value<bool>(
            "![...document.querySelectorAll('#rows tbody tr')].findLast(row => !row.lastChild.textContent).click()");
        string title = (await tab.Texts("#picked h2"))[0];
        await tab.GoTo(await tab.Value<string>("document.getElementById('sheet-link').href"));

        Assert.EndsWith(title, (await tab.Texts(".sheet header p"))[0], StringComparison.OrdinalIgnoreCase);
        Assert.Empty(tab.Errors);
    }

    private static async Task ClickPoint(Tab tab, string selector)
    {
        // plotly.js takes a click on what it has last found under the pointer.
        await tab.Page.HoverAsync(selector);
        await tab.Until("document.querySelector('#plot .hovertext')");
        await tab.Click(selector);
    }

    private async Task<Tab> Open(string file)
    {
        Tab tab = await chromium.Open(file);
        await tab.Until("document.body.dataset.ready");
        return tab;
    }
}
