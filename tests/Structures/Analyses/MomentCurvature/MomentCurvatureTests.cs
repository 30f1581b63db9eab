using GpuSections.Tests.Verification;
using Xunit.Abstractions;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.MomentCurvature;

public sealed class MomentCurvatureTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(0)]
    [InlineData(-150)]
    public void Cracking_yield_and_ultimate_of_a_beam_follow_the_hand_formulas(double n)
    {
        const double B = 300, H = 500, D = 450, As = 900, Fc = 30, Fy = 500, Es = 200000, Ec = Fc / 0.0015, Fct = 2.9;
        ReferenceLaw concrete = ReferenceLaw.Bilinear(Fc, 0.0015, 0.0035);
        ReferenceSection beam = SquareColumn.Concrete(
            B, H, concrete with { Keys = $"{concrete.Keys}, fct: {Fct}" }, ReferenceLaw.Steel(Fy, Es), new Bar(0, D - H / 2, As));
        Row row = TestJob.Run((beam with { Net = false }).Job($"kind: moment-curvature, loads: [{{N: {n}, My: 1}}]")).Single();

        double area = B * H + Es / Ec * As, shift = Es / Ec * As * (D - H / 2) / area;
        double inertia = B * H * H * H / 12 + Es / Ec * As * Math.Pow(D - H / 2, 2) - area * shift * shift;
        double cracking = (Fct - 1e3 * n / area) * inertia / (H / 2 - shift);
        Near((cracking + 1e3 * n * shift) / 1e6, row["M_cracking_kNm"], 1e-4);

        double compression = As * Fy - 1e3 * n;
        double Moment(double depth) => (As * Fy * (D - H / 2) + compression * (H / 2 - depth)) / 1e6;
        double x = Roots.Bisect(x => Ec * Fy / Es * x / (D - x) * B * x / 2 - compression, 1, D - 1);
        Near(Moment(x / 3), row["M_yield_kNm"], 1e-4);
        Near(1e3 * Fy / Es / (D - x), row["chi_yield_per_m"], 1e-4);

        const double Ramp = 0.0015 / 0.0035, Fullness = 1 - Ramp / 2;
        x = compression / (Fullness * Fc * B);
        Near(Moment(x * (1 - (0.5 - Ramp * Ramp / 6) / Fullness)), row["M_ultimate_kNm"], 1e-4);
        Near(3.5 / x, row["chi_ultimate_per_m"], 1e-4);
        Assert.Equal("concrete compression", row.Text("governing_limit"));
    }

    [Fact]
    public void A_steel_bar_follows_the_closed_form()
    {
        ReferenceSection bar = SquareColumn.Concrete(100, 200, ReferenceLaw.Steel(300, 200000, 0.015), null);
        JobOutcome outcome = TestJob.RunAll(bar.Job("kind: moment-curvature, loads: [{My: -1}]"));
        Near(200, outcome.Tables["results"][0]["M_yield_kNm"], 1e-4);
        Near(0.15, outcome.Tables["results"][0]["chi_ultimate_per_m"], 1e-4);
        Assert.All(outcome.Tables["curves"], point =>
        {
            double ratio = point["chi_per_m"] / 0.015;
            Assert.Equal(ratio < 1 ? -200 * ratio : -300 + 100 / (ratio * ratio), point["My_kNm"], 1e-4);
        });
    }

    [Fact]
    public void Every_point_is_in_equilibrium_and_the_last_lies_on_the_limit() => Over(22, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed).With(Role.Steel, ReferenceLaw.Steel(355, 210000, 0.02));
        section = random.Next(3) == 0 ? random.WithFreeStrains(section) : section;
        (double squash, (double sin, double cos)) = (section.Squash, double.SinCosPi(random.OneOf(0, 1, random.Between(0, 2))));
        var load = new Load(-random.OneOf(section.Used is [Role.Concrete] ? 0.02 : 0, 0.1, 0.3, 0.6) * squash, cos, sin);
        string job = section.Job($"kind: moment-curvature, points: 12, loads: [{load}]");
        JobOutcome outcome = TestJob.RunAll(job);
        (Row result, List<Row> curve) = (outcome.Tables["results"][0], outcome.Tables["curves"]);
        if (!agreement.Holds("solved", result.Status == "ok" && curve.Count >= 12, () => $"{result}\n{job}"))
        {
            return;
        }

        foreach ((int index, Row point) in curve.Index())
        {
            var expected = new Load(load.N, point["M_kNm"] * cos, point["M_kNm"] * sin);
            string Describe() => $"{point}\n{job}";
            agreement.Within("equilibrium", section.Size(section.Forces(Plane.Of(point)) - expected) / squash, 1e-4, Describe);
            agreement.Holds("curvature rises", index == 0 || point["chi_per_m"] > curve[index - 1]["chi_per_m"], Describe);
        }

        Plane last = Plane.Of(curve[^1]);
        agreement.Within(
            "last point on the limit", section.Usage(last) - 1, section.UsageTolerance(last), () => $"{curve[^1]}\n{job}");
        Row check = TestJob.Run(section.Job($"kind: resistance, loads: [{load}]"))[0];
        double resistance = double.Hypot(check["My_Rd_kNm"], check["Mz_Rd_kNm"]);
        agreement.Within(
            "ultimate is the resistance", result["M_ultimate_kNm"] / resistance - 1, 1e-4, () => $"{result}\n{check}\n{job}");
    });

    [Fact]
    public void A_softening_law_peaks_before_the_ultimate_point()
    {
        ReferenceSection section = SquareColumn.Section.With(Role.Concrete, ReferenceLaw.Sargin(28, 30000, 0.002, 0.0035));
        double Moment(double chi) => section.Forces(
            new Plane(Roots.Bisect(eps => section.Forces(new Plane(eps, chi, 0)).N + 4000, chi * 0.2 - 0.0035, 0.001), chi, 0))
                .My;
        Row row = TestJob.Run(section.Job("kind: moment-curvature, points: 6, loads: [{N: -4000, My: 1}]")).Single();
        double peak = Enumerable.Range(200, 200).Max(step => Moment(row["chi_ultimate_per_m"] * step / 400));
        Near(peak, row["M_peak_kNm"], 1e-4);
        Assert.True(row["M_ultimate_kNm"] < 0.999 * peak);
    }

    [Fact]
    public void A_curve_that_misses_zero_moment_runs_from_the_least_moment_to_the_greatest()
    {
        const double B = 250, H = 500, Z = 190, As = 1200, Fy = 400, Fc = 25, N = 200e3, Es = 200_000;
        ReferenceSection tie = SquareColumn.Concrete(
            B, H, ReferenceLaw.Parabola(Fc), ReferenceLaw.Steel(Fy, Es), new Bar(0, Z, As));
        tie = tie with { Net = false };
        JobOutcome outcome =
            TestJob.RunAll(tie.Job("kind: moment-curvature, loads: [{N: 200, My: 1}, {N: 200, My: -1}]"));
        List<Row> curve = outcome.Tables["curves"];

        // The parabola-rectangle fills 17/21 of its depth x, with the force at 99/238 x.
        double Push(double x) => 17.0 / 21 * Fc * B * x;
        double Moment(double x, int face) => ((N + Push(x)) * Z + face * Push(x) * (H / 2 - 99.0 / 238 * x)) / 1e6;
        double top = (As * Fy - N) / Push(1);
        double foot = Roots.Bisect(x => Push(x) + N - As * Math.Min(Fy, Es * 0.0035 * (H / 2 - Z - x) / x), 1, H);
        Near(Moment(top, 1), outcome.Tables["results"][0]["M_ultimate_kNm"], 1e-6);
        Near(Moment(foot, -1), curve[0]["M_kNm"], 1e-6);
        Assert.False(outcome.Tables["results"][0].IsNull("M_yield_kNm"));
        Assert.All(curve.Zip(curve.Skip(1)), pair => Assert.True(pair.Second["M_kNm"] >= pair.First["M_kNm"] - 1e-6));
        Assert.Equal("infeasible", outcome.Tables["results"][1].Status);
    }

    [Fact]
    public void A_law_with_tension_climbs_to_the_cracking_moment() => Over(12, output, (_, random, agreement) =>
    {
        const double Ec = 30_000, Es = 200_000, Fct = 3;
        (double b, double h, double n) = (random.Whole(200, 600), random.Whole(300, 900), random.OneOf(0, -100, 50));
        (double bars, double z) = (random.OneOf(0.0003, 0.004, 0.015) * b * h, 0.4 * h);
        JobOutcome outcome = TestJob.RunAll($$"""
            materials:
              concrete:
                {law: points, role: concrete,
                 points: [[-0.0035, -36], [-0.0012, -36], [0, 0], [1e-4, 3], [1.001e-4, 0]]}
              rebar: {law: elastic-plastic, fy: 500, E: 200000, eps_u: 0.025}
            section: {shape: rectangle, b: {{b}}, h: {{h}}, net: false, bars: [{area: {{bars}}, at: [[0, {{z}}]]}]}
            analysis: {kind: moment-curvature, points: 8, loads: [{N: {{n}}, My: 1}]}
            """);
        Row result = outcome.Tables["results"][0];
        Row crack = outcome.Tables["curves"]
            .MinBy(point => Math.Abs(point["eps0"] + point["chi_per_m"] * h / 2e3 - 1e-4));

        double area = b * h + Es / Ec * bars, shift = Es / Ec * bars * z / area;
        double inertia = b * h * h * h / 12 + Es / Ec * bars * z * z - area * shift * shift;
        double bending = (Fct - 1e3 * n / area) * inertia / (h / 2 - shift), moment = (bending + 1e3 * n * shift) / 1e6;
        agreement.Within("moment", crack["M_kNm"] / moment - 1, 1e-6, crack.ToString);
        agreement.Within("curvature", crack["chi_per_m"] / (1e3 * bending / (Ec * inertia)) - 1, 1e-6, crack.ToString);
        agreement.Holds("named", crack.Text("landmark") is "cracking" or "peak", crack.ToString);
        agreement.Holds("peak", result["M_peak_kNm"] >= (1 - 1e-6) * moment, result.ToString);
    });

    [Fact]
    public void An_axial_force_beyond_the_resistance_has_no_curve()
    {
        JobOutcome outcome = TestJob.RunAll(SquareColumn.Section.Job("kind: moment-curvature, loads: [{N: -5000}, {N: 1900}]"));
        Assert.All(outcome.Tables["results"], row => Assert.True(row.Status == "infeasible" && row.IsNull("M_ultimate_kNm")));
        Assert.Empty(outcome.Tables["curves"]);
    }
}
