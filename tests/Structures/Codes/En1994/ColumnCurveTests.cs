using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;
using static GpuSections.Tests.Structures.Codes.En1994.ThesisSections;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

public sealed class ColumnCurveTests
{
    [Theory]
    [InlineData("en1994-simplified", "centric: bow,", 1e-9)]
    [InlineData("general", "", 1e-3)]
    public void Every_point_uses_its_column_in_full(string method, string option, double tolerance)
    {
        JobOutcome curve = TestJob.RunAll(
            Job(PartlyEncased, $"kind: column-curves, method: {method}, lambda_bar: 0.8, axis: z, phi_ef: 1, points: 6"));
        (Row column, List<Row> points) = (curve.Tables["results"].Single(), curve.Tables["curves"]);
        string loads = string.Join(", ", points.Select(point => $"{{N: {point["N_kN"]}, Mz: {point["M_Rd_kNm"]}}}"));

        List<Row> rows = TestJob.Run(
            Job(PartlyEncased, Column(method, column["length_mm"], $"axes: z, phi_ef: 1, {option} loads: [{loads}]")));

        Assert.Equal((6, 0, column["N_Rd_kN"]), (rows.Count, points[0]["N_kN"], points[^1]["N_kN"]));
        Assert.All(rows, row => Near(1, row["utilisation"], tolerance));
        Near(0.8, column["lambda_bar_z"], 1e-12);
    }

    [Fact]
    public void The_equivalent_bow_is_that_of_equation_3_5()
    {
        Row curve = TestJob.Run(Job(FullyEncased, "kind: column-curves, lambda_bar: 1.2, axis: z, points: 0")).Single();
        double n = curve["chi_curve"] * curve["N_pl_Rd_kN"], metres = curve["length_mm"] / 1000;
        Row row = Simplified(FullyEncased, 1000 * metres, $"axes: z, loads: [{{N: {n}}}]");

        double stiffness = row["EI_eff_II_z_kNm2"], epsilon = metres * Math.Sqrt(-n / stiffness);
        Near(1000 * row["Mz_Rd_kNm"] * metres * metres / (8 * stiffness * (1 / Math.Cos(epsilon / 2) - 1)),
            curve["equivalent_bow_mm"], 1e-9);
    }

    /// <summary>With the thesis's two encased sections and one tube, at fewer slendernesses.</summary>
    [Fact]
    public void The_study_runs_in_one_command_and_has_the_findings_of_the_thesis()
    {
        using var folder = new TempFolder();
        string study = Path.Combine(AppContext.BaseDirectory, "examples", "composite-study");
        Array.ForEach(Directory.GetFiles(study, "*.yaml"), job => folder.Write(Path.GetFileName(job), File.ReadAllText(job)
            .Replace("[0, 0.5, 1, 1.5, 2]", "[0.5, 1]").Replace("[0, 0.5, 1, 2]", "[1]")
                .Replace("[0.2, 0.5, 1, 1.5, 2]", "[1]")));
        folder.Write("sections.csv",
            string.Join('\n', File.ReadLines(Path.Combine(study, "sections.csv")).Where((_, line) => line is 0 or 1 or 4 or 7)));
        using var messages = new StringWriter();

        int code = CommandLine.Execute(["run", folder.Root, "--out", folder["out"]], new Streams(TextWriter.Null, messages));

        List<Row> Finding(string job) => TestJob.Query(folder[$"out/{job}"], File.ReadAllText(Path.Combine(study, $"{job}.sql")));
        Assert.True(code == 0, messages.ToString());
        Assert.True(Finding("strain-limits")[1]["S355"] < 0.9);
        Assert.InRange(Finding("bows")[1]["mostly_permanent"], 110, 130);
        Assert.True(Finding("general")[2] is var tube && Math.Abs(tube["to_lower_percent"]) < -tube["to_curve_percent"] / 2);
        Assert.True(Finding("weak-axis-bow")[0] is var check && check["b0"] < 0.9 && check["b1"] == 1);
        Assert.All(
            Finding("long-term").Where(row => row["slender"] == 1), row => Assert.True(row["general"] > row["simplified"]));
    }
}
