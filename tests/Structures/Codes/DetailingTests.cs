using GpuSections.Structures.Sections;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes;

public class DetailingTests
{
    private const string En = "EN1992-1-1:2004", De = En + "\nannex: DE", At = En + "\nannex: AT", Sia = "SIA262:2013";
    private const string Usual = "exposure: XC1, links: {diameter: 8, spacing: 200}, loads: [{N: -1000}]";
    private const string Swiss = "c_nom: 35, links: {diameter: 12, spacing: 150}, loads: [{N: -2000}]";

    [Fact]
    public void Cover_and_link_place_the_bars()
    {
        Section square =
            Build("{shape: rectangle, b: 300, h: 300, bars: [{diameter: 30, perimeter: {ny: 2, nz: 2, cover: 30, link: 8}}]}");
        Assert.Equal(new Point(97, 97), square.Bars[^1].At);
        Assert.Equal(
            new Point(150, 0), Build("{shape: circle, d: 400, bars: [{diameter: 20, ring: {count: 6, cover: 40}}]}").Bars[0].At);
        Refused("either 'edge'", () => Build("{shape: circle, d: 300, bars: [{area: 9, perimeter: {ny: 2, nz: 2, cover: 30}}]}"));
    }

    [Theory]
    [InlineData(En, 396, 396, 20, 3, Usual, null)]
    [InlineData(En, 400, 400, 20, 3, Usual, "held bars")]
    [InlineData(En, 500, 500, 20, 5, "exposure: XC1, links: {diameter: 8, spacing: 200, holds: alternate}, loads: [{}]", null)]
    [InlineData(En, 400, 400, 10, 2, Usual, "least steel")]
    [InlineData(En, 300, 300, 28, 3, Usual, "most steel")]
    [InlineData(En, 300, 300, 14, 6, Usual, "clear spacing")]
    [InlineData(En, 300, 300, 14, 6, Usual + ", aggregate: 16", null)]
    [InlineData(En, 600, 600, 40, 2, Usual, "cover of bars, link diameter")]
    [InlineData(En, 300, 300, 20, 2, Usual + ", zone: end", "link spacing")]
    [InlineData(De, 180, 300, 10, 2, Usual, "bar diameter, least steel, least dimension, link spacing")]
    [InlineData(De, 400, 400, 20, 2, Usual, null)]
    [InlineData(De, 450, 400, 20, 2, Usual, "bar spacing")]
    [InlineData(Sia, 400, 400, 26, 3, "c_nom: 30, links: {diameter: 8, spacing: 300}", null)]
    [InlineData(Sia, 400, 400, 16, 2, "c_nom: 35, links: {diameter: 8, spacing: 300}", "cover, least steel, link spacing")]
    [InlineData(Sia, 180, 400, 20, 2, "c_nom: 30, links: {diameter: 8, spacing: 150}", "least dimension")]
    [InlineData(Sia, 180, 400, 20, 2, "c_nom: 30, links: {diameter: 8, spacing: 150}, precast: true", null)]
    [InlineData(Sia, 400, 400, 20, 4, "c_nom: 30, links: {diameter: 8, spacing: 150}", "held bars")]
    public void Failed_rules_are_named(string code, double b, double h, double bar, int perFace, string keys, string failed)
    {
        Row row = Run(code, Rectangle(b, h, bar, perFace, 30, 8), keys).Tables["results"][0];
        Assert.Equal(("ok", failed, failed is null), (row.Status, row.Text("failed_rules"), row.Flag("passes")));
    }

    [Theory]
    [InlineData(En, "XC3", 35)]
    [InlineData(En, "XC4 XD3 XF2", 55)]
    [InlineData(En, "XC3, structural_class: 6", 45)]
    [InlineData(De, "XC1", 20)]
    [InlineData(De, "XC4", 40)]
    [InlineData(At, "XD2", 35)]
    [InlineData(En + "\nnational: {c_min_dur_XC2: 20, c_dev: 5}", "XC3", 25)]
    public void Cover_follows_the_exposure(string code, string exposure, double cover) => Assert.Equal(
        cover,
        Rules(code, Rectangle(400, 400, 20, 2, 30, 8),
            $"rules: bars, links: {{diameter: 8}}, exposure: {exposure}")["cover of links"]["at_least"]);

    [Theory]
    [InlineData(En, 460)]
    [InlineData(De, 690)]
    [InlineData(At, 598)]
    public void The_least_steel_grows_with_the_load(string code, double area) => Near(
        area, Rules(code, Rectangle(400, 400, 20, 2, 30, 8),
            Usual.Replace("-1000", "-2000", StringComparison.Ordinal))["least steel"]["at_least"], 1e-9);

    [Fact]
    public void Swiss_seismic_links()
    {
        Dictionary<string, Row> rules = Rules(Sia, Rectangle(400, 400, 26, 3, 35, 12), Swiss + ", seismic: true");
        Near(2 * Math.PI * 36 / (150 * 318), rules["seismic link ratio"]["provided"], 1e-9);
        Near((2e6 - 256e3) / (4 * 318 * 318 * 435), rules["seismic link ratio"]["at_least"], 1e-9);
        Assert.Equal((150, true), (rules["seismic link spacing"]["at_most"], rules["seismic link spacing"].Flag("passes")));
        Assert.Equal(["seismic link ratio"], rules.Where(rule => !rule.Value.Flag("passes")).Select(rule => rule.Key));
        Near(0.006 * (1e6 - 360e3), Rules(Sia, Rectangle(1000, 1000, 26, 3, 35, 12), Swiss)["least steel"]["at_least"], 1e-9);
    }

    [Theory]
    [InlineData(De, "{shape: circle, d: 300, bars: [{diameter: 20, ring: {count: 5, cover: 30, link: 8}}]}", "bars in a circle")]
    [InlineData(En, "{shape: rectangle, b: 400, h: 400, bars: [{diameter: 20, ring: {count: 4, radius: 150}}]}", "corner bars")]
    public void Bars_must_stand_in_their_places(string code, string section, string failed) =>
        Assert.Equal(failed, Run(code, section, Usual).Tables["results"][0].Text("failed_rules"));

    [Theory]
    [InlineData("{shape: rectangle, b: 200, h: 900, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50}}]}", "9.5.1")]
    [InlineData("{shape: T, b: 500, h: 500, bw: 200, hf: 200, bars: [{diameter: 20, at: [0, 0]}]}", "solid rectangle")]
    public void Other_members_are_out_of_scope(string section, string words)
    {
        Row row = Run(En, section, Usual).Tables["results"][0];
        Assert.Equal("out-of-scope", row.Status);
        Assert.Contains(words, row.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("EN1992-1-1:2023", Usual, "needs one of these codes")]
    [InlineData(Sia, Usual, "'c_nom'")]
    [InlineData(En, Usual + ", seismic: true", "SIA 262")]
    [InlineData(En, "exposure: XC5, rules: bars", "not an exposure class")]
    [InlineData(At, "exposure: XS1, rules: bars", "sea water")]
    [InlineData(En, "exposure: XC1, links: {diameter: 8, spacing: 200}", "depend on its N")]
    public void Bad_input_is_refused(string code, string keys, string words) => Assert.Contains(
        words, TestJob.Refusal(Job(code, Rectangle(400, 400, 20, 2, 30, 8), keys)).Message, StringComparison.Ordinal);

    private static string Rectangle(double b, double h, double bar, int perFace, double cover, double link) =>
        $"{{shape: rectangle, b: {b}, h: {h}, "
        + $"bars: [{{diameter: {bar}, perimeter: {{ny: {perFace}, nz: {perFace}, cover: {cover}, link: {link}}}}}]}}";

    private static Dictionary<string, Row> Rules(string code, string section, string keys) =>
        Run(code, section, keys).Tables["rules"].ToDictionary(row => row.Text("rule"));

    private static JobOutcome Run(string code, string section, string keys) => TestJob.RunAll(Job(code, section, keys));

    private static string Job(string code, string section, string keys) =>
        $"code: {code}\nmaterials: {{concrete: C30/37, rebar: B500B}}\nsection: {section}\nanalysis: {{kind: detailing, {keys}}}";
}
