using GpuSections.Structures.Registration;

namespace GpuSections.Tests.Manual;

public sealed class SupportMatrixTests
{
    [Fact]
    public void The_table_of_codes_says_what_each_code_supplies()
    {
        static string Cell(bool supplies, string otherwise = "refused") => supplies ? "yes" : otherwise;
        string[] lines = Pages.Read("docs/reference/codes.md").Split('\n');

        Assert.All(DesignCodes.Register.All, code => Assert.Contains(
            $"| `{code.Name}` | yes | {Cell(code.ColumnMethods.Count > 0)} | {Cell(code.Combinations is not null)} | "
                + $"{Cell(code.CreepModel is not null, code.Reduction is null ? "give φ" : "refused")} | "
                + $"{Cell(code.Analyses.Any(kind => kind.Name == "service"))} | {Cell(code.Detailing is not null)} |",
            lines));
    }

    [Fact]
    public void The_table_of_analyses_has_every_kind()
    {
        string page = Pages.Read("docs/reference/analyses.md");

        Assert.All(AnalysisKinds.All, kind => Assert.Contains($"\n| [`{kind.Name}`](", page));
    }
}
