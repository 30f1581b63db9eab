using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;
using GpuSections.Tests.Studies.Tables;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Loads;

public class LoadSetTests
{
    [Fact]
    public void Inline_rows_have_formulas_names_and_gaps()
    {
        LoadSet loads = Bind("[{N: =-x, name: dead, member: =x}, {My: 0}]");
        Assert.Equal([-7, double.NaN], Values(loads, 0, 7));
        Assert.Equal([double.NaN, 0], Values(loads, 1, 7));
        Assert.Equal(
            ("dead", "2", "7", null), (loads.Name([7], 0), loads.Name([7], 1), loads.Member([7], 0), loads.Member([7], 1)));
    }

    [Fact]
    public void A_table_gives_the_same()
    {
        LoadSet loads = Bind("loads.csv");
        Assert.Equal([-10, double.NaN], Values(loads, 0, 7));
        Assert.Equal(
            ("wind", "2", null, "C1"), (loads.Name([7], 0), loads.Name([7], 1), loads.Member([7], 0), loads.Member([7], 1)));
        Assert.Equal("loads.csv:5: N: odd", loads.Fault(1, "N", "odd").Message);
    }

    [Fact]
    public void Members_tell_their_rows_in_the_order_of_the_first()
    {
        MemberGroups members = Bind("[{member: B}, {member: A}, {N: 1}, {member: B}, {member: A}, {member: B}]").Members;

        Assert.Equal(
            ["B: 0 3 5", "A: 1 4", ": 2"],
            Enumerable.Range(0, members.Count).Select(each => $"{members.Name(each)}: {string.Join(' ', members.Rows(each))}"));
        Refused("cannot be a formula", () => _ = Bind("[{member: =x}]").Members);
    }

    [Fact]
    public void A_fault_spoils_only_the_variant_where_its_row_or_another_cause_varies()
    {
        LoadSet loads = Bind("\n  - {N: =1 / x}\n  - {N: 5}");
        NumberSetting length = Keys("length: =x", Swept("x")).Number("length", NumberRule.Any);
        Assert.True(loads.Read([0], 0, new double[2]).SpoilsOnlyVariant);
        Refused("job.yaml:4: analysis.loads.N: odd", () => throw loads.Fault(1, "N", "odd"));
        Spoilt("odd", () => throw loads.Fault(1, "N", "odd", length));
    }

    [Theory]
    [InlineData("[]", "no rows")]
    [InlineData("[{n: 5}]", "Did you mean 'N'?")]
    [InlineData("[{N: 1e30}]", "in kN")]
    [InlineData("[[5, 6]]", "expected keys")]
    [InlineData("=x", "cannot be a formula")]
    public void Mistakes_are_refused(string rows, string words) => Refused(words, () => Bind(rows));

    private static LoadSet Bind(string rows) => LoadSet.Bind(
        Keys($"analysis:\n  loads: {rows}", Swept("x")).Map("analysis"),
        new LoadsKey([LoadsKey.N, LoadsKey.My]),
        isSummed: false,
        TableJob.Reader(("loads.csv", "name,member,N\nwind,,-10\n\n\n,C1,5")));

    private static double[] Values(LoadSet loads, int row, double x)
    {
        var values = new double[2];
        Assert.Null(loads.Read([x], row, values));
        return values;
    }
}
