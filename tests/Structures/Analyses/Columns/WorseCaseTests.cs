using GpuSections.Contracts.Jobs;
using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>
/// A worse case never passes where the better one fails. Each seed is a column that is made worse in small steps, in one
/// way at a time. Wherever the utilisation falls, some load near by turns a fail into a pass, so no step may lower it.
/// </summary>
public sealed class WorseCaseTests(ITestOutputHelper output)
{
    private const int Steps = 14;

    /// <summary>In kN: above the N at which any of the sections resists its largest moment.</summary>
    private const double BalancedLoad = 1300;

    public static TheoryData<string, string> Methods { get; } = new()
    {
        { "EN1992-1-1:2004", "nominal-curvature" },
        { "EN1992-1-1:2004", "nominal-curvature, biaxial: formula" },
        { "EN1992-1-1:2004", "nominal-stiffness" },
        { "EN1992-1-1:2004", "general" },
        { "EN1992-1-1:2004 DE", "nominal-curvature" },
        { "EN1992-1-1:2004 DE", "general" },
        { "EN1992-1-1:2004 AT", "nominal-curvature" },
        { "EN1992-1-1:2004 AT", "nominal-stiffness, stiffness: simplified" },
        { "EN1992-1-1:2023", "nominal-curvature" },
        { "EN1992-1-1:2023", "general" },
        { "SIA262:2013", "sia262" },
        { "SIA262:2013", "sia262, curvature: actual" },
        { "SIA262:2013", "general" },
        { "SIA262:2025", "sia262" },
        { "SIA262:2025", "general" },
        { "EN1994-1-1:2004", "en1994-simplified" },
        { "EN1994-1-1:2004", "general" },
        { "EN1994-1-1:2004 DE", "en1994-simplified" },
        { "EN1994-1-1:2004 DE", "en1994-simplified, second_order: factor" },
    };

    [Theory]
    [MemberData(nameof(Methods))]
    public void More_load_length_or_creep_never_helps(string code, string method) =>
        Agreement.Over(SeedsOf(method), output, (seed, random, agreement) =>
        {
            var column = RandomColumn.Of(code, method, seed, random);
            string job = column.WorseningJob(Steps);
            foreach (IGrouping<(string, double), Row> steps in TestJob.Run(job).GroupBy(row => (row.Text("load"), row["way"])))
            {
                foreach ((Row better, Row worse) in steps.Zip(steps.Skip(1)))
                {
                    var way = (Worsening)worse["way"];
                    string Describe() => $"\n{better}\n{worse}\n{job}";
                    agreement.Holds("answered", IsAnswered(worse), Describe);
                    if (!HelpsByMechanics(column, way, better) && !IsStepOfTheCode(column, way, better, worse))
                    {
                        agreement.Within($"{way}", Math.Min(0, Used(worse) / Used(better) - 1), Accuracy(method), Describe);
                    }
                }
            }
        });

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_negligible_load_changes_nothing(string code, string method) =>
        Agreement.Over(SeedsOf(method), output, (seed, random, agreement) =>
        {
            var column = RandomColumn.Of(code, method, seed, random);
            string job = column.JobWithNegligibleLoads();
            foreach (Row[] rows in TestJob.Run(job).GroupBy(row => row.Text("load")).Select(load => load.ToArray()))
            {
                foreach (Row row in rows.Skip(1).Where(row => Used(row) != Used(rows[0])))
                {
                    // EN 1994-1-1 checks a column without moments by its buckling curve, and any other with its bow.
                    bool leavesCurve = rows[0].Cells.GetValueOrDefault("governing_check") is string check
                        && check.StartsWith("buckling curve", StringComparison.Ordinal);
                    double change = Used(row) / Used(rows[0]) - 1;
                    agreement.Within("change", leavesCurve ? Math.Min(0, change) : change, Accuracy(method),
                        () => $"\n{rows[0]}\n{row}\n{job}");
                }

                agreement.Holds("answered", rows.All(IsAnswered), () => job);
            }
        });

    private static int SeedsOf(string method) => method == "general" ? RandomColumn.Supports.Length : 24;

    /// <summary>Two limit loads may each be off by 0.2 %.</summary>
    private static double Accuracy(string method) => method == "general" ? 4e-3 : 1e-4;

    private static bool IsAnswered(Row row) => row.Status is "ok" or "out-of-scope";

    /// <summary>The utilisation as far as it can decide a verdict. A row that fails for another cause has the largest.</summary>
    private static double Used(Row row) =>
        row.Status != "ok" || row.IsNull("utilisation") ? 2 : Math.Clamp(row["utilisation"], 0.5, 2);

    private static bool HelpsByMechanics(RandomColumn column, Worsening way, Row better) => way switch
    {
        // Compression raises the moment that a lightly loaded section resists.
        Worsening.Compression when better["N_kN"] is < 0 and > -BalancedLoad => better["My_kNm"] != 0 || !column.IsSymmetric,

        // Above the balanced load it lowers the curvature at failure, which shows only where M2 is far too large anyway.
        Worsening.Compression => Used(better) > 1.5 && column.Method != "general",

        // Bars on one side make N eccentric, and a moment may oppose that.
        Worsening.EndMoments or Worsening.TransverseLoad => !column.IsSymmetric,

        // Tension straightens a longer member more, though never beyond its check of first order.
        Worsening.Length when better["N_kN"] > 0 && better.Cells.GetValueOrDefault("governing_check") is "limit load" => true,

        // Unequal end moments give a longer column less shear.
        Worsening.Length => better.Cells.GetValueOrDefault("shear_utilisation") is double and > 0.5
            || better.Reason?.Contains("shear force", StringComparison.Ordinal) == true,
        _ => false,
    };

    /// <summary>The steps that the manual names: second order is dropped within λlim, and in DE e0 beyond it.</summary>
    private static bool IsStepOfTheCode(RandomColumn column, Worsening way, Row better, Row worse)
    {
        static bool IsSlender(Row row, string axis) =>
            row.Cells.GetValueOrDefault($"slenderness_limit_{axis}") is double limit && row[$"slenderness_{axis}"] > limit;
        bool Crosses(Row within, Row beyond) => Array.Exists(["y", "z"], axis => !IsSlender(within, axis) && IsSlender(beyond, axis));
        bool dropsE0 = column.Method == "general"
            ? better.Text("governing_check") == "least eccentricity" && worse.Text("governing_check") != "least eccentricity"
            : Crosses(better, worse);
        return (way == Worsening.EndMoments && Crosses(worse, better))
            || (way != Worsening.EndMoments && column.Code == "EN1992-1-1:2004 DE" && dropsE0);
    }
}
