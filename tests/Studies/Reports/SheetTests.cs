using System.Globalization;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Reports;
using GpuSections.Studies.Results;

namespace GpuSections.Tests.Studies.Reports;

public sealed class SheetTests
{
    private const string Unconfirmed = "does not give every stored value";

    private const string Column = """
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 300, h: 300, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50}}]}
        analysis: {kind: column, method: METHOD, length: 5000, supports: pinned, loads: [{N: -600, My: 30}]}
        """;

    /// <summary>University of Innsbruck, Betonbau 1, April 2017, example 1.</summary>
    [Fact]
    public void The_published_example_can_be_followed_step_by_step()
    {
        using var job = new FinishedJob(FinishedJob.Example("column-from-actions.yaml"));
        (int code, string output, _) = job.Call("report", "--variant", "0");
        string sheet = File.ReadAllText(output.Trim());
        string[][] lines = FinishedJob.Lines(sheet);
        (string Symbol, double Value, string Clause)[] published =
        [
            ("fcd", 20, "3.1.6 (1)"), ("l0", 4850, "(5.15)"), ("λ =", 56, "(5.14)"), ("n =", 0.7, "5.8.3.1 (1)"),
            ("ω", 0.75, "5.8.3.1 (1)"), ("φef", 1.37, "(5.19)"), ("ei", 9.9, "(5.2)"), ("M0e =", -75.6, "(5.32)"),
            ("M0Ed", -88.1, "5.8.8.2 (1)"), ("d =", 247, "(5.35)"), ("Kr", 0.778, "(5.36)"), ("Kφ", 1.17, "(5.37)"),
            ("1 / r", 0.0196, "(5.34)"), ("e2", 46, "5.8.8.2 (3)"), ("M2", -58.2, "(5.33)"), ("MEd", -189, "5.8.3.1 (1)"),
        ];
        int[] places = [.. published.Select(step =>
            Array.FindIndex(lines, line => line[1].StartsWith(step.Symbol, StringComparison.Ordinal)))];

        Assert.Equal(0, code);
        Assert.Equal(places.Order(), places);
        Assert.All(published.Zip(places, (step, place) => (step, Line: lines[place])), each =>
        {
            Assert.Equal(1, Number(each.Line[2]) / each.step.Value, 6e-3);
            Assert.Equal(each.step.Clause, each.Line[^1]);
        });
        Assert.Contains("load 1.35 G + 1.5 Q", sheet);
        Assert.Contains("verdict fails", sheet);
        Assert.Contains("max(M02; M0Ed;", string.Concat(FinishedJob.Lines(sheet).SelectMany(line => line)));
        Assert.DoesNotContain("<script", sheet);
    }

    [Theory]
    [InlineData("EN1992-1-1:2023", "nominal-curvature", "5.1.6 (1)|5.1.4|5.2.4|Annex O|8.1")]
    [InlineData("SIA262:2013", "sia262", "2.3.2|3.1.2|4.2.2|4.3.7")]
    [InlineData("SIA262:2013", "general", "2.3.2|3.1.2|4.2.2")]
    [InlineData("SIA262:2025", "sia262", "")]
    public void No_clause_of_another_code_appears(string code, string method, string clauses)
    {
        using var job = new FinishedJob($"code: {code}\n{Column.Replace("METHOD", method)}");
        IEnumerable<string> shown = Report.SheetPage(job.Out, 0).Split("<td class=clause>").Skip(1)
            .Select(rest => rest[..rest.IndexOf('<')].Trim()).Where(clause => clause != "");

        Assert.Equal(clauses, string.Join('|', shown.Distinct()));
    }

    [Fact]
    public void The_forces_of_bars_and_concrete_are_those_of_a_hand_calculation()
    {
        // The bars yield, so 500 kN are balanced by a block 100 deep: x = 125, and the lever is 400.
        using var job = new FinishedJob("""
            materials:
              concrete: {law: block, fc: 20, depth: 0.8, eps_cu: 0.0035}
              rebar: {law: elastic-plastic, fy: 500, E: 200000}
            section: {shape: rectangle, b: 250, h: 500, bars: [{area: 1000, at: [[0, 200]]}]}
            analysis: {kind: resistance, loads: loads.csv}
            """, ("loads.csv", "name,My\nsmall,100\nlarge,250\n"));
        string sheet = Report.SheetPage(job.Out, 0, new() { Where = ["load=small"] });
        string[][] lines = FinishedJob.Lines(sheet);

        Assert.Equal(["1000", "9.1", "500", "500", "100", "0"],
            lines.Single(line => line[0].StartsWith("1 × rebar", StringComparison.Ordinal))[1..]);
        Assert.Equal(["−500", "100", "0"], lines.Single(line => line[0].StartsWith("concrete,", StringComparison.Ordinal))[4..]);
        Assert.Equal("0.500", lines.Single(line => line[0] == "Utilisation")[2]);
        Assert.Contains(" = 125<", sheet);
        Assert.Contains("This load passes, but other loads do not", sheet);
    }

    [Theory]
    [InlineData("N,My\n-600,30\n")]
    [InlineData("N,qz\n-600,12\n")]
    public void The_curve_of_a_load_from_a_table_is_recomputed(string table)
    {
        using var job = new FinishedJob(
            "code: EN1992-1-1:2004\n" + Column.Replace("METHOD", "general").Replace("[{N: -600, My: 30}]", "loads.csv"),
            ("loads.csv", table));
        string sheet = Report.SheetPage(job.Out, 0);

        Assert.Equal((true, false), (sheet.Contains("Load and deflection"), sheet.Contains("cannot be recomputed")));
    }

    [Fact]
    public void A_curve_is_recomputed_only_if_it_reaches_the_stored_limit()
    {
        string sheet = WithAndWithoutLineLoad("general", 11_000, foot: -80, q: 4).Without;

        Assert.Equal((false, true), (sheet.Contains("Load and deflection"), sheet.Contains("cannot be recomputed")));
    }

    [Fact]
    public void A_section_that_contradicts_its_row_is_not_drawn_with_strains()
    {
        using var job = new FinishedJob($"code: EN1992-1-1:2004\n{Column.Replace("METHOD", "nominal-curvature")}");
        string manifest = Path.Combine(job.Out, "manifest.json");
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace("diameter: 20", "diameter: 12"));
        string sheet = Report.SheetPage(job.Out, 0);

        Assert.Contains("does not give the stored result", sheet);
        Assert.DoesNotContain("Interaction diagram", sheet);
    }

    [Fact]
    public void A_design_from_a_table_shows_the_steps_of_its_check_with_the_steel_that_was_found()
    {
        using var job = new FinishedJob(
            """
            code: EN1992-1-1:2004
            materials: {concrete: C30/37, rebar: B500B}
            section: {shape: rectangle, b: 300, h: 300, bars: [{diameter: 8, perimeter: {ny: 2, nz: 2, edge: 50}}]}
            analysis:
              kind: required-steel
              column: {method: nominal-curvature, supports: pinned, axes: y}
              loads: {file: loads.csv, member_data: members.csv}
            """,
            ("loads.csv", "member,N,My_top,My_bottom\nA,-1200,80,20\n"), ("members.csv", "member,length\nA,6000\n"));
        double area = TestJob.Query(job.Out)[0]["As_mm2"];
        string[][] lines = FinishedJob.Lines(Report.SheetPage(job.Out, 0));
        double Value(string meaning) => Number(lines.Single(line => line[0] == meaning)[2]);

        Assert.Equal(area * 500 / 1.15 / (300 * 300 * 20), Value("Mechanical steel ratio"), 1e-3);
        Assert.Equal((6000, 0.6 * 80 + 0.4 * 20), (Value("Effective length"), Value("Equivalent end moment")));
    }

    [Fact]
    public void A_member_is_shown_with_the_section_type_that_gets_built()
    {
        // 250 x 250 with 4 Ø12 carries 1420 kN at most, so the one type is the larger size.
        using var job = new FinishedJob(
            """
            code: EN1992-1-1:2004
            sweep: {size: [250, 400]}
            materials: {concrete: C30/37, rebar: B500B}
            section: {shape: rectangle, b: =size, h: =size, bars: [{diameter: 12, perimeter: {ny: 2, nz: 2, edge: 40}}]}
            analysis:
              kind: optimise
              column: {method: nominal-curvature, supports: pinned}
              detailing: none
              minimise: =size
              types: 1
              loads: {file: loads.csv, member_data: members.csv}
            """,
            ("loads.csv", "member,N,My\nlight,-200,5\nheavy,-1800,5\n"),
            ("members.csv", "member,length,type\nlight,3000,edge\nheavy,4000,inner\n"));
        string Sheet(params string[] options) => File.ReadAllText(job.Call("report", options).Output.Trim());
        static double Value(string sheet, string meaning) =>
            Number(FinishedJob.Lines(sheet).Single(line => line[0] == meaning)[2]);
        (string typed, string own) = (Sheet("--member", "light"), Sheet("--member", "light", "--variant", "0"));

        Assert.Contains("Section type 1<", typed);
        Assert.Equal(3000 * Math.Sqrt(12) / 400, Value(typed, "Slenderness"), 0.01);
        Assert.Contains("own best candidate", own);
        Assert.Equal(3000 * Math.Sqrt(12) / 250, Value(own, "Slenderness"), 0.01);
        Assert.Equal(typed, Sheet("--variant", "1", "--where", "member=light"));
        Assert.Contains("Did you mean 'light'?", job.Call("report", "--member", "ligth").Messages);
        Assert.Contains("name a member with --member", job.Call("report", "--variant", "7").Messages);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(4)]
    public void The_moment_ratio_and_the_utilisation_can_be_followed(double top)
    {
        // The imperfection gives 600 kN x 11.2 mm = 6.7 kNm.
        double imperfection = 0.6 * 5000 / 200 / Math.Sqrt(5);
        double ratio = Math.Round((-top / 2 + imperfection) / (top + imperfection), 4);
        using var job = new FinishedJob("code: EN1992-1-1:2004\n"
            + Column.Replace("METHOD", "nominal-curvature").Replace("My: 30", $"My_top: {top}, My_bottom: {-top / 2}"));
        string[][] lines = FinishedJob.Lines(Report.SheetPage(job.Out, 0));
        double Value(string meaning) => Number(lines.Single(line => line[0] == meaning)[2]);

        Assert.Equal((ratio, -600), (Value("Moment ratio"), Value("Design value")));
        Assert.Equal(Number(lines.Single(line => line[0] == "Sum")[4]), Value("Resistance on the ray"));
        Assert.Equal(Value("Utilisation"), -600 / Value("Resistance on the ray"), 1e-3);
    }

    [Fact]
    public void What_symmetry_makes_zero_is_printed_as_zero()
    {
        using var job = new FinishedJob($"code: EN1992-1-1:2004\n{Column.Replace("METHOD", "general")}"
            .Replace("ny: 2", "ny: 3").Replace("b: 300", "b: 450"));
        string[][] lines = FinishedJob.Lines(Report.SheetPage(job.Out, 0));

        Assert.All(["Its moment about z", "Largest deflection along y"],
            meaning => Assert.Equal("0", lines.Single(line => line[0] == meaning)[2]));
    }

    [Fact]
    public void Stored_values_stand_where_the_rules_have_changed_and_nothing_contradicts_them()
    {
        using var job = new FinishedJob("code: EN1992-1-1:2004\nnational: {theta_0: 0.004}\n"
            + Column.Replace("METHOD", "nominal-curvature"));
        string before = Report.SheetPage(job.Out, 0), manifest = Path.Combine(job.Out, "manifest.json");
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace("theta_0: 0.004", "theta_0: 0.003"));
        string after = Report.SheetPage(job.Out, 0);
        static string[] Values(string sheet, string meaning) => FinishedJob.Lines(sheet)
            .SingleOrDefault(line => line[0].StartsWith(meaning, StringComparison.Ordinal))?[2..4];

        Assert.Equal((false, true), (before.Contains(Unconfirmed), after.Contains(Unconfirmed)));
        Assert.NotNull(Values(before, "Inclination"));
        Assert.Null(Values(after, "Inclination"));
        Assert.All(["Length", "Eccentricity", "Design moment", "Utilisation"],
            meaning => Assert.Equal(Values(before, meaning), Values(after, meaning)));
    }

    [Theory]
    [InlineData("[{N: -600, My_top: 30, My_bottom: 0, qz: 1}]")]
    [InlineData("loads.csv")]
    public void A_line_load_is_a_step_whether_the_job_or_a_table_gave_it(string loads)
    {
        using var job = new FinishedJob(
            "code: EN1992-1-1:2004\n"
                + Column.Replace("METHOD", "nominal-curvature").Replace("[{N: -600, My: 30}]", loads),
            ("loads.csv", "N,My_top,My_bottom,qz\n-600,30,0,1\n"));
        string sheet = Report.SheetPage(job.Out, 0);
        string[][] lines = FinishedJob.Lines(sheet);

        // q l² / 4 is 6.25 kNm, M0e is 18 kNm, and the imperfection gives 6.71 kNm.
        Assert.Equal("6.25", lines.SingleOrDefault(line => line[1].StartsWith('Δ'))?[2]);
        Assert.Equal("30.96", lines.Single(line => line[0] == "First-order moment")[2]);
        Assert.DoesNotContain(Unconfirmed, sheet);
    }

    [Fact]
    public void Member_data_is_not_taken_for_a_load_of_its_name()
    {
        using var job = new FinishedJob(
            "code: EN1992-1-1:2004\n" + Column.Replace("METHOD", "nominal-curvature")
                .Replace("h: 300", "h: =300 + qz")
                .Replace("[{N: -600, My: 30}]", "{file: loads.csv, member_data: members.csv}"),
            ("loads.csv", "member,N,My\nA,-600,30\n"), ("members.csv", "member,qz\nA,10\n"));

        Assert.DoesNotContain(Unconfirmed, Report.SheetPage(job.Out, 0));
    }

    [Fact]
    public void Creep_from_time_keeps_its_formula_in_a_sweep_of_methods()
    {
        using var job = new FinishedJob(
            "code: EN1992-1-1:2004\ntime: {phi: 2, sustained: 0.5}\nsweep: {way: [general, nominal-curvature]}\n"
            + Column.Replace("METHOD", "=way"));
        string sheet = Report.SheetPage(job.Out, 0);

        Assert.Equal("(5.19)", FinishedJob.Lines(sheet).Single(line => line[0] == "Effective creep ratio")[^1]);
        Assert.DoesNotContain(Unconfirmed, sheet);
    }

    /// <summary>Only the line load makes the column slender, and the moment at the foot governs.</summary>
    [Fact]
    public void A_design_moment_that_agrees_does_not_confirm_that_second_order_is_neglected()
    {
        (string stored, string without) = WithAndWithoutLineLoad("nominal-curvature", 8800, foot: -240, q: 1);
        static string Meaning(string sheet) =>
            FinishedJob.Lines(sheet).Single(line => line[1].StartsWith("MEd", StringComparison.Ordinal))[0];

        Assert.Equal("Design moment, with second order where it counts", Meaning(stored));
        Assert.Equal("Design moment", Meaning(without));
    }

    /// <summary>The line load lowers the limit load, but the moment at the foot remains the largest.</summary>
    [Fact]
    public void A_check_of_the_section_that_agrees_is_not_said_to_govern_for_that()
    {
        (string stored, string without) = WithAndWithoutLineLoad("general", 11_000, foot: -80, q: 4);

        Assert.Equal("limit load", FinishedJob.Lines(stored).Single(line => line[0] == "Governing check")[2]);
        Assert.DoesNotContain("The check of the section governs", without);
    }

    [Fact]
    public void Every_kind_explains_each_of_its_results() => Assert.All(AnalysisKinds.All, kind =>
    {
        using var job = new FinishedJob(kind.ReadStarter());
        string sheet = Report.SheetPage(job.Out, kind.IsDesign ? null : 0);
        IEnumerable<string> meanings = sheet.Split("<table class=steps>").Skip(1)
            .SelectMany(rest => FinishedJob.Lines(rest.Split("</table>")[0] + "</table>")).Select(line => line[0]);

        Assert.Empty(meanings.Intersect(Manifest.Read(job.Out).Tables[0].Columns.Select(column => column.Name)));
        Assert.DoesNotContain(Unconfirmed, sheet);
        Assert.DoesNotContain("Not everything could be recomputed", sheet);
    });

    [Fact]
    public void A_result_set_of_format_1_has_a_sheet_of_its_stored_values()
    {
        string sheet = Report.SheetPage(Path.Combine(AppContext.BaseDirectory, "Studies", "Fixtures", "format-1"), 1);

        Assert.Equal("0.5", FinishedJob.Lines(sheet).Single(line => line[0] == "value_kN")[2]);
    }

    /// <summary>The second is that of a row which has lost its line load, as those of version 0.1.0 have.</summary>
    private static (string Stored, string Without) WithAndWithoutLineLoad(string method, int length, int foot, int q)
    {
        using var job = new FinishedJob("code: EN1992-1-1:2004\n" + Column.Replace("METHOD", method)
            .Replace("length: 5000", $"axes: y, length: {length}").Replace("pinned", "fixed-pinned")
            .Replace("My: 30", $"My_top: 0, My_bottom: {foot}, qz: {q}"));
        string stored = Report.SheetPage(job.Out, 0), manifest = Path.Combine(job.Out, "manifest.json");
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace($"qz: {q}", "qz: 0"));
        return (stored, Report.SheetPage(job.Out, 0));
    }

    private static double Number(string text) => double.Parse(text.Replace('−', '-'), CultureInfo.InvariantCulture);
}
