using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes.En1990;

public class ActionTests
{
    private const string Three = "actions: {G: permanent, Q: B, W: wind}, "
        + "loads: [{name: G, N: -1000}, {name: Q, N: -100}, {name: W, N: -10}]";

    [Theory]
    [InlineData("", "", 1509, 1000, 10)]
    [InlineData("combination: 6.10ab,", "", 1464, 1000, 18)]
    [InlineData("combination: characteristic,", "", 1106, 1000, 5)]
    [InlineData("combination: frequent,", "", 1050, 1000, 4)]
    [InlineData("combination: quasi-permanent,", "", 1030, 1000, 2)]
    [InlineData("", "national: {gamma_G_sup: 1.2, gamma_G_inf: 0.9, gamma_Q: 1.6}", 1369.6, 900, 10)]
    public void Combinations_span_the_extremes(string combination, string top, double most, double least, int count)
    {
        List<Row> rows = Run($"kind: resistance, {combination} {Three}", top);
        Assert.Equal(count, rows.Count);
        Near(-most, rows.Min(row => row["N_kN"]), 1e-12);
        Near(-least, rows.Max(row => row["N_kN"]), 1e-12);
        Near(-most, rows.Single(row => row.Flag("governs"))["N_kN"], 1e-12);
    }

    [Fact]
    public void A_favourable_permanent_action_can_govern()
    {
        List<Row> rows = Run("kind: resistance, actions: {G: permanent, Q: B, W: wind}, "
            + "loads: [{name: W, My: 100}, {name: G, N: -300}, {name: Q, N: -100}]");
        Assert.All(rows, row => Assert.Equal("1 G + 1.5 W", row.Text("governing_combination")));
        Assert.Equal(
            Run("kind: resistance, loads: [{N: -300, My: 150}]")[0]["utilisation"],
                rows.Single(row => row.Flag("governs"))["utilisation"]);
    }

    [Fact]
    public void Actions_of_a_group_exclude_each_other() => Assert.Equal(
        ["1.5 left", "1.5 right", "no action"],
        Run("kind: stresses, actions: {left: {type: wind, group: w}, right: {type: wind, group: w}}, "
            + "loads: [{name: left, My: 1}, {name: right, My: -1}]").Select(row => row.Text("load")).Order());

    [Fact]
    public void An_accident_acts_with_frequent_values() => Assert.Equal(
        "1 G + 0.5 Q + 1 A",
        Run(
            "kind: resistance, actions: {G: permanent, Q: B, A: accidental}, "
                + "loads: [{name: G, N: -2000}, {name: Q, N: -500}, {name: A, My: 20}]",
            "situation: accidental")[0].Text("governing_combination"));

    [Fact]
    public void Each_member_of_a_table_has_its_own_governing_row_in_each_variant()
    {
        string table = "member,name,N,My\n" + string.Concat(
            Enumerable.Range(1, 200).Select(i => $"{i},G,-{10 * i},0\n")
                .Concat(Enumerable.Range(1, 100).Select(i => $"{2 * i},Q,-7,0\n")));
        List<Row> rows = TestJob.Run(
            Job("kind: resistance, actions: {G: permanent, Q: A}, loads: loads.csv", "sweep: {v: [1, 2, 3]}"),
                ("loads.csv", table));
        Row[] governing = [.. rows.Where(row => row.Flag("governs"))];
        Assert.Equal(600, governing.Length);
        Assert.All(governing, row => Near(-13.5 * row["member"] - (row["member"] % 2 == 0 ? 10.5 : 0), row["N_kN"], 1e-12));
    }

    [Fact]
    public void End_moments_add_up_however_they_are_written()
    {
        Row row = Run("kind: column, method: general, length: 3000, supports: pinned, actions: {G: permanent, Q: A}, "
            + "loads: [{name: G, N: -100, My: 10}, {name: Q, My_top: 4}]")[0];
        Near(19.5, row["My_top_kNm"], 1e-12);
        Near(13.5, row["My_bottom_kNm"], 1e-12);
    }

    [Theory]
    [InlineData("actions: {G: permanent}, loads: [{name: g, N: -1}]", "", "Did you mean 'G'?")]
    [InlineData("actions: {G: permanent, Q: B}, loads: [{name: G, N: -1}]", "", "no row of 'loads' has this name")]
    [InlineData("actions: {G: permanent}, loads: [{name: G, N: -1}, {name: G, N: -2}]", "", "stands twice")]
    [InlineData("actions: {Q: variable, W: wind}, loads: [{name: Q, N: -1}, {name: W, N: -1}]", "", "Q.psi0")]
    [InlineData("actions: {G: {type: permanent, psi2: 1}}, loads: [{name: G, N: -1}]", "", "unknown key")]
    [InlineData("actions: {A: accidental}, loads: [{name: A, N: -1}]", "", "situation: accidental")]
    [InlineData("combination: 6.10, loads: [{N: -1}]", "", "no 'actions'")]
    [InlineData("combination: 6.10ab, " + Three, "annex: DE", "this annex uses 6.10")]
    public void Bad_input_is_refused(string keys, string top, string words) =>
        Assert.Contains(words, TestJob.Refusal(Job($"kind: resistance, {keys}", top)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_given_foot_moment_is_not_added_to_one_from_statics() => Assert.Contains(
        "leaves it to statics",
        TestJob.Refusal(Job("kind: column, method: general, length: 3000, supports: cantilever, actions: {G: permanent, Q: A}, "
            + "loads: [{name: G, N: -100, My_top: 10}, {name: Q, My_bottom: 4}]")).Message,
        StringComparison.Ordinal);

    private static List<Row> Run(string analysis, string top = "") => TestJob.Run(Job(analysis, top));

    private static string Job(string analysis, string top = "") => $$$"""
        code: EN1992-1-1:2004
        {{{top}}}
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 400, h: 400, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50} }]}
        analysis: { {{{analysis}}} }
        """;
}
