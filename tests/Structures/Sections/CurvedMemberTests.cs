using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Sections;

public class CurvedMemberTests
{
    [Fact]
    public void Novak_example_7_5()
    {
        Section section = Build("{shape: T, b: 300, h: 320, bw: 20, hf: 20, rotate: 180, material: steel}");
        StressRange steel = Assert.Single(CurvedMember.Solve(section, 1000, 0, -50, 0).Stresses);
        Assert.Equal(86, steel.Greatest, 0.7);
        Assert.Equal(-39, steel.Least, 0.7);
    }

    /// <summary>Winkler: σ = N / A + M (rn - ρ) / (A (R - rn) ρ), with the neutral radius rn = A / ∫ dA / ρ.</summary>
    [Theory]
    [InlineData(false, 100.5)]
    [InlineData(false, 300)]
    [InlineData(true, 100.5)]
    [InlineData(true, 300)]
    public void Rectangle_and_circle_match_their_closed_forms(bool round, double radius)
    {
        Section section = Build(round ? "{shape: circle, d: 200}" : "{shape: rectangle, b: 50, h: 200}");
        double area = round ? Math.PI * 1e4 : 1e4;
        double neutral = round
            ? (radius + Math.Sqrt(radius * radius - 1e4)) / 2
            : 200 / Math.Log((radius + 100) / (radius - 100));
        double Stress(double rho) => 70e3 / area + 20e6 * (neutral - rho) / (area * (radius - neutral) * rho);
        StressRange range = CurvedMember.Solve(section, radius, 70, 20, 0).Stresses[0];
        Near(Stress(radius - 100), range.Greatest, 1e-10);
        Near(Stress(radius + 100), range.Least, 1e-10);
    }

    [Theory]
    [InlineData(1e12)]
    [InlineData(1e100)]
    public void A_very_large_radius_gives_the_straight_member(double radius)
    {
        CurvedState state = CurvedMember.Solve(Build("{shape: rectangle, b: 300, h: 200}"), radius, -600, 20, 30);
        Near(-10 + 10 + 10, state.Stresses[0].Greatest, 1e-8);
        Near(-600e3 / 6e4 / 3e4, state.Field.Eps0, 1e-8);
        Near(20e9 / 2e8 / 3e4, state.Field.ChiY, 1e-8);
        Near(30e9 / 4.5e8 / 3e4, state.Field.ChiZ, 1e-8);
    }

    [Fact]
    public void An_unsymmetric_composite_section_with_free_strains_is_in_equilibrium_on_fibres()
    {
        Section section = Build(
            """
            {parts: [{shape: rectangle, b: 200, h: 300}, {shape: circle, d: 80, at: [40, 60], material: steel}],
              bars: [{area: 400, at: [[-70, -100]]}], reference: [0, 0]}
            """,
            """
            {concrete: {law: elastic, E: 30000, free_strain: -0.0003}, steel: {law: elastic, E: 210000},
              rebar: {law: elastic, E: 200000, free_strain: -0.004}}
            """);
        CurvedState state = CurvedMember.Solve(section, 400, -500, 40, -15);
        double Strain(Point p) =>
            (state.Field.Eps0 + (state.Field.ChiY * p.Z - state.Field.ChiZ * p.Y) / 1000) * 400 / (400 - p.Z);
        double Concrete(Point p) => 30000 * (Strain(p) + 0.0003);
        Point bar = new(-70, -100);
        List<(Point At, double Force)> fibres = [(bar, 400 * (200000 * (Strain(bar) + 0.004) - Concrete(bar)))];
        for (int i = 0; i < 400 * 400; i++)
        {
            (double u, double v) = ((i % 400 + 0.5) / 400, (i / 400 + 0.5) / 400);
            Point inBox = new(200 * u - 100, 300 * v - 150), inDisc = new Point(40, 60) + 40 * u * Point.Direction(360 * v);
            fibres.Add((inBox, Concrete(inBox) * 6e4 / 160000));
            fibres.Add((inDisc, (210000 * Strain(inDisc) - Concrete(inDisc)) * Math.Tau * 1600 * u / 160000));
        }

        Near(-500e3, fibres.Sum(fibre => fibre.Force), 1e-4);
        Near(40e6, fibres.Sum(fibre => fibre.Force * fibre.At.Z), 1e-4);
        Near(-15e6, -fibres.Sum(fibre => fibre.Force * fibre.At.Y), 1e-4);
        double[] rim =
            [.. Enumerable.Range(0, 3600).Select(i => 210000 * Strain(new Point(40, 60) + 40 * Point.Direction(i / 10.0)))];
        Assert.Equal(["concrete", "rebar", "steel"], state.Stresses.Select(range => range.Material));
        Assert.Equal(rim.Min(), state.Stresses[2].Least, 1e-4);
        Assert.Equal(rim.Max(), state.Stresses[2].Greatest, 1e-4);
    }

    [Fact]
    public void A_centre_within_the_section_and_a_cracking_law_are_named()
    {
        const string Disc = "{shape: circle, d: 200}";
        Assert.Contains("within the section", CurvedMember.Problem(Build(Disc), 100), StringComparison.Ordinal);
        Section masonry = Build(Disc, "{concrete: {law: elastic, E: 5000, tension: false}}");
        Assert.Contains("'concrete'", CurvedMember.Problem(masonry, 900), StringComparison.Ordinal);
    }
}
