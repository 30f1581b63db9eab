namespace GpuSections.Tests.Studies.Tables.Loads;

/// <summary>No sheet with loads is left out of a workbook in silence.</summary>
public class SheetChoiceTests
{
    private const string Midas = "Elem;Load;Part;Axial (kN);Moment-y (kN*m);Moment-z (kN*m)\n1;U;I[1];-100;";
    private const string Scia = "Name;dx [m];Case;N [kN];My [kNm];Mz [kNm]\nB1;0;CO1;-100;";
    private const string Rfem = "Member No.;Location;Forces [kN];Moments [kNm];;\n;x [m];N;MT;My;Mz\n1;0;-100;0;";
    private const string RfemName = "CO1 | Members | Internal Forces";

    [Theory]
    [InlineData("Internal forces", Midas, "Seismic", Midas)]
    [InlineData("Column forces", Scia, "Seismic", Scia)]
    [InlineData("Columns", "N;My;Mz\n-100;", "Beams | Floor 1", "My;Mz\n")]
    [InlineData("Columns", "N;My;Mz\n-100;", "Structural beams", "My;Mz\n")]
    public void A_users_name_for_a_sheet_does_not_matter(string first, string rows, string second, string more)
    {
        ReadLoads read = Read((first, rows + "5;0"), (second, more + "900;0"));

        Assert.Equal([5, 900], read.Rows.Select(row => row.Values[1]));
    }

    [Theory]
    [InlineData("CO2", Rfem, true)]
    [InlineData("By hand", "N;My;Mz\n-100;", true)]
    [InlineData("CO1 | Member Sets | Internal Fo", Rfem, false)]
    [InlineData("CO1 - 4.3 Cross-Sections - Inte", Rfem, false)]
    [InlineData("Reactions", "Node;My;Mz\n1;", false)]
    public void A_sheet_of_the_users_beside_an_export_gives_a_warning(string name, string rows, bool warns)
    {
        ReadLoads read = Read((RfemName, Rfem + "5;0"), (name, rows + "900;0"));

        Assert.Equal(5, Assert.Single(read.Rows).Values[1]);
        Assert.Equal(warns, read.Warnings.Exists(each => each.Contains($"forces: '{name}'", StringComparison.Ordinal)));
    }

    private static ReadLoads Read(params (string, string)[] sheets) =>
        TableJob.Read("t.xlsx", TableJob.Forces, ("t.xlsx", TableJob.Workbook(sheets)));
}
