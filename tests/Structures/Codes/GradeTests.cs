using System.Text.Json.Nodes;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Registration;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes;

public class GradeTests
{
    private const string En = "code: EN1992-1-1:2004", De = En + "\nannex: DE", New = "code: EN1992-1-1:2023";
    private const string Sia = "code: SIA262:2013", Sia25 = "code: SIA262:2025";

    private const string Square =
        "section: {shape: rectangle, b: 400, h: 400, net: false, bars: [{area: 1000, perimeter: {ny: 2, nz: 2, edge: 50}}]}";

    /// <summary>Against the rounded figures printed in table 3.1.</summary>
    [Theory]
    [InlineData("C20/25", 2.2, 30, 2.0, 3.5, 2.0, 3.5, 2, 1.75)]
    [InlineData("C50/60", 4.1, 37, 2.45, 3.5, 2.0, 3.5, 2, 1.75)]
    [InlineData("C60/75", 4.4, 39, 2.6, 3.0, 2.3, 2.9, 1.6, 1.9)]
    [InlineData("C90/105", 5.0, 44, 2.8, 2.8, 2.6, 2.6, 1.4, 2.3)]
    public void Concrete_follows_table_3_1(
        string grade, double fctm, double ecm, double c1, double cu1, double c2, double cu2, double n, double c3)
    {
        Material concrete = Of(En, grade);
        (var law, var curve) = ((ParabolaRectangle)concrete.Law, (Sargin)concrete.DeformationLaw);
        Assert.Equal(ecm, concrete.Grade.E / 1000, 0.5);
        double[] found =
        [
            law.Fct.Value, 1e3 * curve.EpsC, 1e3 * curve.EpsCu, 1e3 * law.EpsC, 1e3 * law.EpsCu, law.N,
            1e3 * ((Bilinear)Of(En, $"{{grade: {grade}, law: bilinear}}").Law).EpsC,
        ];
        Assert.All(found.Zip([fctm, c1, cu1, c2, cu2, n, c3]), pair => Assert.Equal(pair.Second, pair.First, 0.05));
    }

    [Theory]
    [InlineData(En, "C30/37", 20)]
    [InlineData(En, "c 30/37", 20)]
    [InlineData(De, "C30/37", 17)]
    [InlineData(En + "\nsituation: accidental", "C30/37", 25)]
    [InlineData(De + "\nsituation: accidental", "C30/37", 19.615)]
    [InlineData(De + "\nnational: {alpha_cc: 1, gamma_c: 1.25}", "C30/37", 24)]
    [InlineData(En, "{grade: C70/85, law: block}", 42)]
    [InlineData(En, "{grade: C30/37, law: block, narrows: true}", 18)]
    [InlineData(New, "C80/95", 42.331)]
    [InlineData(Sia, "C50/60", 28.114)]
    [InlineData(Sia, "{grade: C25/30, fcd: 16.5}", 16.5)]
    [InlineData(Sia25, "C50/60", 30.944)]
    [InlineData(En, "B550B", 478.261)]
    [InlineData(En + "\nsituation: accidental", "B500B", 500)]
    [InlineData(Sia, "B500B", 435)]
    [InlineData(En, "C28/35", 28 / 1.5)]
    [InlineData(De, "c32/40", 0.85 * 32 / 1.5)]
    [InlineData(En, "C58/70", 58 / 1.5)]
    [InlineData(New, "C32/40", 32 / 1.5)]
    [InlineData(Sia, "C28/35", 28 / 1.5)]
    [InlineData(En, "B450C", 450 / 1.15)]
    [InlineData(En, "B600B", 600 / 1.15)]
    [InlineData(New, "B700A", 700 / 1.15)]
    [InlineData(Sia, "B450C", 450 / 1.15)]
    [InlineData(Sia25, "B600B", 600 / 1.15)]
    [InlineData("code: EN1994-1-1:2004", "B450C", 450 / 1.15)]
    public void Design_strengths(string code, string grade, double strength) =>
        Assert.Equal(strength, Of(code, grade).Law.Strength.Compression, 0.001);

    [Theory]
    [InlineData(En, 0.045, 465.93)]
    [InlineData(De, 0.025, 456.52)]
    [InlineData(New, 0.043478, 464.82)]
    public void The_rising_branch_ends_at_the_design_strain(string code, double strain, double stress)
    {
        Law law = Of(code, "{grade: B500B, branch: rising}").Law;
        Assert.Equal(strain, law.TensionLimit, 1e-6);
        Assert.Equal(stress, law.Stress(1), 0.01);
    }

    [Theory]
    [InlineData(En, 20, 32837 / 1.2)]
    [InlineData(De, 38 / 1.5, 32837 / 1.5)]
    public void The_general_method_has_its_own_curve(string code, double strength, double modulus)
    {
        var curve = (Sargin)Of(code, "C30/37").DeformationLaw;
        Near(strength, curve.Fc, 1e-12);
        Near(modulus, curve.E, 1e-4);
        Assert.Null(Of(code, "{grade: C30/37, law: bilinear}").DeformationLaw);
    }

    [Fact]
    public void The_Swiss_curve_rises_to_a_plateau()
    {
        Law law = Of(Sia, "{grade: C30/37, E: 32000}").Law;

        // kσ = 4, so at ζ = 1/2 the stress is 1.75 / 2 of fcd.
        Assert.Equal(-17.5, law.Stress(-0.001), 1e-9);
        Assert.Equal(-20, law.Stress(-0.0029), 1e-9);
    }

    /// <summary>160000 mm² of concrete and 4000 mm² of steel, whose stress shows the strain that the pivot allows.</summary>
    [Theory]
    [InlineData(En, "C30/37", "", 3200 + 1600)]
    [InlineData(En, "{grade: C30/37, law: block}", "", 3200 + 1400)]
    [InlineData(En, "{grade: C30/37, law: bilinear}", "", 3200 + 1400)]
    [InlineData(En, "C30/37", ", limits: {rebar: 0.01}", 3200 + 1600)]
    [InlineData(De, "C30/37", ", limits: {centric: 0.0022}", 2720 + 2000 / 1.15)]
    [InlineData(New, "C30/37", "", 3200 + 2000 / 1.15)]
    [InlineData(Sia, "C30/37", "", 3200 + 1740)]
    public void Centric_compression_meets_the_pivot(string code, string concrete, string limits, double resistance) => Near(
        1000 / resistance,
        TestJob.Run($"{code}\nmaterials: {{concrete: {concrete}, rebar: B500B}}\n{Square}\n"
            + $"analysis: {{kind: resistance, loads: [{{N: -1000}}]{limits}}}")[0]["utilisation"],
        1e-5);

    [Theory]
    [InlineData("", 1500, 150, 0.0225)]
    [InlineData(", limits: iiB", 0, 150, 435 / 205e3)]
    [InlineData(", limits: iiB", -3000, -200, -0.003)]
    [InlineData(", limits: iiA", -3000, -150, -435 / 205e3)]
    public void Swiss_cases_limit_the_strains(string limits, double n, double z, double strain)
    {
        Row row = TestJob.Run($"{Sia}\nmaterials: {{concrete: C30/37, rebar: B500B}}\n{Square}\n"
            + $"analysis: {{kind: resistance, loads: [{{N: {n}, My: 1}}]{limits}}}")[0];
        Near(strain, row["eps0"] + row["chi_y_per_m"] * z / 1000, 1e-4);
    }

    [Fact]
    public void An_unknown_grade_spoils_only_its_variant()
    {
        List<Row> rows = TestJob.Run($"{En}\nsweep: {{g: [C30/37, C31/37, C45/55]}}\nmaterials: {{concrete: =g, rebar: B500B}}\n"
            + $"{Square}\nanalysis: {{kind: resistance, loads: [{{N: -6400}}]}}");
        Assert.Equal(["ok", "invalid", "ok"], rows.Select(row => row.Status));
        Near(1, rows[2]["utilisation"], 1e-5);
    }

    [Theory]
    [InlineData(En, "C30/35", "Did you mean 'C30/37'?")]
    [InlineData(En, "C37/30", "goes with a cube strength of about 47")]
    [InlineData(En, "C100/115", "from 12 to 90 MPa")]
    [InlineData(New, "C8/10", "from 12 to 100 MPa")]
    [InlineData(En, "B700B", "from 400 to 600 MPa")]
    [InlineData(Sia, "B550B", "from 400 to 500 MPa")]
    [InlineData(En, "B500", "with its class")]
    [InlineData(En, "C30", "as in C28/35")]
    [InlineData("", "C30/37", "need a design code")]
    [InlineData("annex: DE", "C30/37", "needs the key 'code'")]
    [InlineData("code: EC2", "C30/37", "Choices: EN1992-1-1:2004")]
    [InlineData(En + "\nannex: QQ", "C30/37", "Choices: DE, AT")]
    [InlineData(Sia + "\nannex: DE", "C30/37", "no annex is known")]
    [InlineData(Sia + "\nnational: {alpha_cc: 1}", "C30/37", "unknown key")]
    [InlineData(En + "\nnational: {gamma_c: 15}", "C30/37", "between 1 and 3")]
    [InlineData(New, "{grade: C30/37, law: bilinear}", "Choices: parabola-rectangle, block")]
    [InlineData(En, "{grade: C30/37, branch: rising}", "unknown key")]
    [InlineData(En, "{grade: C30/37, E: 33}", "not GPa")]
    [InlineData(En, "{grade: B500B, eps_u: 0.1}", "not above 0.05")]
    public void Bad_input_is_refused(string code, string grade, string words) => Refused(words, () => Of(code, grade));

    [Theory]
    [InlineData("", 1)]
    [InlineData(", narrows: false", 0)]
    public void A_block_in_a_circle_is_doubted(string key, int warnings) => Assert.Equal(
        warnings,
        TestJob.RunAll($"{En}\nmaterials: {{concrete: {{grade: C30/37, law: block{key}}}}}\nsection: {{shape: circle, d: 300}}\n"
            + "analysis: {kind: resistance, loads: [{N: -1}]}").Warnings.Count);

    [Fact]
    public void The_manifest_records_the_values_used()
    {
        using var folder = new TempFolder();
        string job = $"{De}\nnational: {{gamma_c: 1.35}}\nmaterials: {{concrete: C30/37, rebar: B500B}}\n{Square}\n"
            + "analysis: {kind: resistance, loads: [{N: -1}]}";
        new Study(folder.Write("job.yaml", job), AnalysisKinds.Bind, null).Run(folder["out"]);
        JsonNode values = JsonNode.Parse(File.ReadAllText(Path.Combine(folder["out"], "manifest.json")))["code"]["national"];
        Assert.Equal((1.35, 0.85, true), ((double)values["gamma_c"], (double)values["alpha_cc"], (bool)values["K1"]));
    }

    private static Material Of(string code, string grade) =>
        DesignCodes.BindSections(
            Keys($"{code}\nmaterials: {{concrete: {grade}}}\nsection: {{shape: circle, d: 300}}"), new(_ => { }))
            .Build([]).Regions[0].Material;
}
