using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;

namespace GpuSections.Tests.Structures.Codes;

/// <summary>A new code that supplies only its materials gets no rule of any other code.</summary>
public sealed class BareCodeTests
{
    private const string Member = """
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 400, h: 400, bars: {diameter: 20, perimeter: {ny: 2, nz: 2, cover: 40}}}

        """;

    private const string Column = "length: 3000, supports: pinned, loads: {N: -500}";

    [Theory]
    [InlineData($"analysis: {{kind: column, method: general, {Column}}}", "BARE has no method 'general'")]
    [InlineData($"analysis: {{kind: column, method: nominal-curvature, {Column}}}", "BARE has no method")]
    [InlineData("analysis: {kind: detailing, c_nom: 30, loads: {N: -500}}", "needs one of these codes")]
    [InlineData("analysis: {kind: resistance, actions: {G: permanent}, loads: {name: G, N: -5}}", "does not use")]
    [InlineData("time: {humidity: 50}\nanalysis: {kind: resistance, loads: {N: -5}}", "give only 'phi'")]
    [InlineData("analysis: {kind: chart, diagram: buckling-curves}", "needs 'code: EN1994-1-1:2004'")]
    [InlineData("analysis: {kind: chart, diagram: slender-column, slenderness: 50}", "BARE has no method")]
    public void What_it_does_not_supply_is_refused(string analysis, string refusal) =>
        Assert.Contains(refusal, Assert.Throws<InputException>(() => Bind(analysis)).Message);

    [Fact]
    public void Its_materials_serve_a_section_check() =>
        Assert.NotNull(Bind("analysis: {kind: resistance, loads: {N: -500}}").Tables[0].Find("utilisation"));

    private static IAnalysis Bind(string analysis)
    {
        var national = new NationalValues(En1992Code.Of2004.Parameters);
        var code = new DesignCode("BARE", national)
        {
            Title = "the bare code",
            Materials = new En1992Materials("BARE", national),
            SectionLimits = Limits.OfLaws,
            BarDiameters = [20],
        };
        var job = new SettingsMap(JobReader.Parse("job.yaml", Member + analysis), []);
        var sections = new SectionSource(job, code, DesignCodes.Register, new(_ => { }));
        SettingsMap keys = job.Map("analysis");
        AnalysisKind kind = AnalysisKinds.All.Single(each => each.Name == ((JobScalar)keys.Find("kind")).Text);
        return kind.Bind(new AnalysisInput(keys, sections, null, _ => { }));
    }
}
