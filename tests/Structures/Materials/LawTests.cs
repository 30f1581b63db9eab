using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Materials;

public class LawTests
{
    private const string Parabola = "law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035";
    private const string Mean = "law: sargin, fc: 42, E: 40000, eps_c: 0.002, eps_cu: 0.003";
    private const string Steel = "law: elastic-plastic, fy: 400, E: 200000";
    private const string Table = "law: points, points: [[-0.004, -10], [-0.002, -20], [-0.001, -10], [0.0001, 1], [0.001, 0]]";

    [Theory]
    [InlineData(Parabola, -0.001, -15)]
    [InlineData(Parabola, -0.01, -20)]
    [InlineData(Parabola, 0.001, 0)]
    [InlineData(Parabola + ", n: 3", -0.001, -17.5)]
    [InlineData(Parabola + ", n: 1", -0.0005, -5)]
    [InlineData("law: bilinear, fc: 20, eps_c: 0.002, eps_cu: 0.0035", -0.0015, -15)]
    [InlineData("law: block, fc: 20, depth: 0.8, eps_cu: 0.0035", -0.001, -20)]
    [InlineData(Mean, -0.001, -31.5)]
    [InlineData(Mean, -0.002, -42)]
    [InlineData(Mean, -0.02, -31.5)]
    [InlineData(Steel, 0.001, 200)]
    [InlineData(Steel, -0.5, -400)]
    [InlineData(Steel + ", eps_u: 0.022, ft: 440", -0.012, -420)]
    [InlineData(Steel + ", eps_u: 0.022, ft: 440", 0.1, 440)]
    [InlineData(Steel + ", eps_u: 0.001", 0.1, 200)]
    [InlineData("law: elastic, E: 1000", 0.01, 10)]
    [InlineData("law: elastic, E: 1000, tension: false", 0.01, 0)]
    [InlineData(Table, -0.003, -15)]
    [InlineData(Table, -0.1, -10)]
    [InlineData(Table, 0.00055, 0.5)]
    public void Formula_and_pieces_give_the_stress_worked_by_hand(string keys, double strain, double stress)
    {
        Law law = Read(keys).Law;
        Assert.Equal(stress, law.Stress(strain), 1e-11);
        Assert.Equal(stress, FromPieces(law.Pieces(), strain), 1e-11);
    }

    [Theory]
    [InlineData(Parabola, 2, 0.0035, double.PositiveInfinity, 20000)]
    [InlineData(Mean, 2, 0.003, double.PositiveInfinity, 42000)]
    [InlineData(Steel + ", eps_u: 0.02", 3, 0.02, 0.02, 200000)]
    [InlineData(Steel + ", eps_u: .inf, ft: 400", 3, double.PositiveInfinity, double.PositiveInfinity, 200000)]
    [InlineData(Table, 4, 0.004, double.PositiveInfinity, 10000)]
    [InlineData("law: points, points: [[0, 0], [0.01, 1500], [0.03, 1500]]", 2, double.PositiveInfinity, 0.03, 150000)]
    public void Pieces_limits_and_modulus(string keys, int pieces, double compression, double tension, double modulus)
    {
        Law law = Read(keys).Law;
        Assert.Equal((pieces, compression, tension), (law.Pieces().Count, law.CompressionLimit, law.TensionLimit));
        Near(modulus, law.Modulus!.Value, 1e-12);
    }

    [Fact]
    public void The_spline_of_any_exponent_is_smooth_and_within_its_tolerance()
    {
        for (double n = 1.01; n < 5; n += 0.03)
        {
            IReadOnlyList<LawPiece> pieces = new ParabolaRectangle(1, 0.002, 0.0035, n).Pieces();
            Assert.InRange(pieces.Count, 2, 14);
            for (double u = 1; u > 1e-6; u *= 0.998)
            {
                Assert.Equal(Math.Pow(u, n) - 1, FromPieces(pieces, 0.002 * (u - 1)), 2e-5);
            }

            foreach ((LawPiece left, LawPiece right) in pieces.Zip(pieces.Skip(1)))
            {
                Assert.Equal(left.To, right.From);
                Assert.Equal(left.Stress(left.To), right.Stress(left.To), 1e-12);
                double x = left.To - right.Origin;
                Assert.Equal(left.C1, right.C1 + x * (2 * right.C2 + 3 * x * right.C3), 1e-5);
            }
        }
    }

    [Fact]
    public void Sargin_is_exact_and_split_only_where_its_denominator_doubles()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            double k = 1.05 + 6 * Math.Pow(random.NextDouble(), 2), last = 1 + random.NextDouble() * (k - 1);
            IReadOnlyList<LawPiece> pieces = new Sargin(30, k * 30 / 1.05 / 0.002, 0.002, 0.002 * last).Pieces();
            double eta = last * random.NextDouble(), change = Math.Abs(Math.Log2(1 + (k - 2) * last));
            Assert.Equal(-30 * (k * eta - eta * eta) / (1 + (k - 2) * eta), FromPieces(pieces, -0.002 * eta), 1e-9);
            Assert.InRange(pieces.Count - 1, change, change + 1);
            Assert.All(pieces.Skip(1), piece => Assert.InRange((1 + piece.D * piece.From) / (1 + piece.D * piece.To), 0.5, 2));
        }
    }

    [Theory]
    [InlineData("law: bilinear, fc: 20, eps_c: 1.75, eps_cu: 3.5", "eps_c: 1.75 is too large for concrete")]
    [InlineData("law: bilinear, fc: 20, eps_c: 0.002, eps_cu: 0.35", "per mille or percent")]
    [InlineData("law: bilinear, fc: -20, eps_c: 0.002, eps_cu: 0.0035", "positive numbers")]
    [InlineData("law: bilinear, fc: 20000, eps_c: 0.002, eps_cu: 0.0035", "in MPa")]
    [InlineData("law: bilinear, fc: 20, eps_c: 0.0035, eps_cu: 0.002", "above eps_cu")]
    [InlineData("law: block, fc: 20, depth: 80, eps_cu: 0.003", "such as 0.8")]
    [InlineData("law: sargin, fc: 38, E: 33, eps_c: 0.0022, eps_cu: 0.0035", "not GPa")]
    [InlineData("law: sargin, fc: 98, E: 44000, eps_c: 0.0028, eps_cu: 0.004", "falls to zero")]
    [InlineData("law: elastic-plastic, fy: 435, E: 200", "not GPa")]
    [InlineData(Steel + ", eps_u: 25", "per mille")]
    [InlineData(Steel + ", ft: 450", "needs an eps_u")]
    [InlineData(Steel + ", eps_u: 0.02, ft: 1.08", "below fy")]
    [InlineData(Steel + ", free_strain: -0.3", "per mille")]
    [InlineData(Steel + ", fc: 20", "fc: unknown key")]
    [InlineData(Steel + ", role: stel", "Did you mean 'steel'?")]
    [InlineData("law: points, points: [[0, 0], [-0.002, -20]]", "Sort the points")]
    [InlineData("law: points, points: [[-0.002, 20], [0, 0]]", "opposite signs")]
    [InlineData("law: points, points: [[-0.003, -20], [-0.002, -20]]", "add the point [0, 0]")]
    [InlineData("law: points, points: [[-3.5, -20], [0, 0]]", "per mille")]
    [InlineData("law: points, points: [[0, 0]]", "two points")]
    [InlineData("law: elastik, E: 5000", "Did you mean 'elastic'?")]
    [InlineData("lwa: elastic, E: 5000", "lwa: unknown key. Did you mean 'law'?")]
    [InlineData("grade: C30/37", "design code")]
    public void Mistakes_are_refused(string keys, string words) => Refused(words, () => Read(keys));

    [Fact]
    public void The_strains_that_EN_1992_gives_for_C90_are_accepted() =>
        Assert.Equal(-60, Read("law: parabola-rectangle, fc: 60, eps_c: 0.0026005, eps_cu: 0.0026, n: 1.4").Law.Stress(-0.0026));

    [Fact]
    public void An_elastic_modulus_that_looks_like_GPa_is_doubted()
    {
        List<string> warnings = [];
        _ = new MaterialSource(Keys("soil: {law: elastic, E: 210}"), "soil", null, warnings.Add);
        Assert.Contains("not GPa", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_role_follows_the_law_and_the_use_unless_it_is_given()
    {
        Section section =
            Build("{shape: circle, d: 99, material: m, bars: {area: 9, at: [0, 0], material: m}}", $"{{m: {{{Steel}}}}}");
        Assert.Equal((MaterialRole.Rebar, MaterialRole.Steel), (section.Bars[0].Material.Role, section.Bars[0].Host.Role));
        Assert.Equal(MaterialRole.Concrete, Read(Parabola).Role);
        Assert.Equal(MaterialRole.Concrete, Read(Table + ", role: concrete").Role);
    }

    private static Material Read(string keys) => new MaterialSource(Keys($"m: {{{keys}}}"), "m", null, _ => { }).Build([], false);

    private static double FromPieces(IReadOnlyList<LawPiece> pieces, double strain) =>
        pieces.Where(piece => piece.From <= strain && strain < piece.To).Sum(piece => piece.Stress(strain));
}
