using GpuSections.Structures.Analyses.Time;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes.En1992;

public class TimeTests
{
    private const string Square = "{shape: rectangle, b: 300, h: 300}";

    /// <summary>The creep coefficients at 50 years are those in the tests of the structuralcodes library (fib).</summary>
    [Theory]
    [InlineData(7, 2.567)]
    [InlineData(28, 2.130)]
    public void Creep_as_published(double loadedAt, double phi) => Assert.Equal(
        phi, Aged("C35/45", $"humidity: 50, h0: 138.5, cement: R, loaded_at: {loadedAt}, age: 18263").Phi, 5e-4);

    /// <summary>Worked out from the formulas apart from this program.</summary>
    [Theory]
    [InlineData("C20/25", "humidity: 50", 3.01012, 527.946)]
    [InlineData("C50/60", "humidity: 80, h0: 400, loaded_at: 3, age: 10000, cement: S", 2.03439, 216.876)]
    [InlineData("C30/37", "humidity: 65, h0: 250, loaded_at: 14, age: 90", 1.17192, 152.596)]
    [InlineData("C20/25", "humidity: 50, k_sigma: 0.55", 3.49726, 527.946)]
    [InlineData("C20/25", "humidity: 50, phi: 2", 2, 527.946)]
    public void Creep_and_shrinkage(string grade, string time, double phi, double microstrain)
    {
        Ageing ageing = Aged(grade, time);
        Near(phi, ageing.Phi, 1e-5);
        Near(-1e-6 * microstrain, ageing.Shrinkage, 1e-5);
    }

    [Theory]
    [InlineData(20, 40, 0.58)]
    [InlineData(40, 60, 0.38)]
    [InlineData(60, 80, 0.19)]
    public void Drying_follows_table_3_2(double fck, double humidity, double perMille) =>
        Assert.Equal(perMille, 1e3 * AnnexB.EpsCd0(fck + 8, humidity, Cement.N), 0.005);

    [Theory]
    [InlineData("{shape: circle, d: 400}", 200)]
    [InlineData("{shape: tube, d: 400, t: 50, material: concrete}", 50)]
    [InlineData("{parts: [{shape: rectangle, b: 400, h: 100}, {shape: rectangle, b: 100, h: 300, at: [0, 200]}]}", 87.5)]
    [InlineData("{parts: [{shape: rectangle, b: 400, h: 400}, {shape: rectangle, b: 100, h: 100, material: steel}]}", 187.5)]
    [InlineData("{parts: [{shape: rectangle, b: 400, h: 100}, {shape: rectangle, b: 100, h: 20, at: [0, 60], material: steel}]}",
        800.0 / 9)]
    public void Only_faces_in_the_air_dry(string section, double h0) =>
        Near(h0, Aged("C30/37", "humidity: 50", section).H0, 1e-9);

    [Fact]
    public void Bars_restrain_the_shrinkage()
    {
        Row row = TestJob.Run("""
            code: EN1992-1-1:2004
            time: {humidity: 50, shrinkage: true}
            materials: {concrete: {grade: C20/25, law: elastic, E: 30000}, rebar: B500B}
            section: {shape: rectangle, b: 300, h: 300, net: false, bars: [{area: 500, perimeter: {ny: 2, nz: 2, edge: 50}}]}
            analysis: {kind: stresses, loads: [{N: -900}]}
            """)[0];
        Near(-527.946e-6, row["eps_cs"], 1e-5);
        Near((-900e3 - 2.7e9 * 527.946e-6) / (2.7e9 + 4e8), row["eps0"], 1e-5);
    }

    [Theory]
    [InlineData("humidity: 0.5", Square, "in percent")]
    [InlineData("humidity: 50, age: 10", Square, "before 'loaded_at'")]
    [InlineData("phi: 2, shrinkage: true", Square, "humidity: this key is missing")]
    [InlineData("humidity: 50", "{shape: tube, d: 300, t: 8, fill: concrete}", "no face that dries")]
    public void Bad_input_is_refused(string time, string section, string words) =>
        Refused(words, () => Aged("C30/37", time, section));

    [Fact]
    public void Other_codes_take_only_phi()
    {
        Refused("needs 'code: EN1992-1-1:2004'", () => Aged("C30/37", "humidity: 50", code: "SIA262:2013"));
        Assert.Equal(2, Aged("C30/37", "phi: 2", code: "SIA262:2013").Phi);
    }

    private static Ageing Aged(string grade, string time, string section = Square, string code = "EN1992-1-1:2004") =>
        DesignCodes.BindSections(
            Keys($"code: {code}\ntime: {{{time}}}\nsection: {section}\n"
                + $"materials: {{concrete: {grade}, steel: {{law: elastic, E: 2e5}}}}"),
            new(_ => { })).Build([]).Ageing;
}
