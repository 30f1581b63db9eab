using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Tables;

namespace GpuSections.Tests.Studies;

public sealed class LoadTableTests : IDisposable
{
    private static readonly string[] Keys = ["N", "My", "Mz", "My_top", "qz", "eps0", "chi_y"];
    private static readonly string Fixtures = Path.Combine(AppContext.BaseDirectory, "Studies", "Fixtures");

    private readonly TempFolder _folder = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("member,name,N,My\nC1,ULS 1,-1260,31.5\nC1,ULS 2,-0.5,\n7,=1+1,-900.25,1\n")]
    [InlineData("MEMBER;Name;n;MY\r\nC1;ULS 1;-1.260;31,5\r\n;;;\r\nC1;ULS 2;-0,5;\r\n\r\n7;=1+1;−900,25;1")]
    [InlineData("Forces, level 2\n\nmember\tname\tN [MN]\tMy (kNcm)\n"
        + "C1\tULS 1\t-1.26\t3'150\nC1\tULS 2\t-5e-4\t\n7\t=1+1\t-0.90025\t100")]
    [InlineData("sep=|\nmember|name|N_Ed|M_y,Ed\n||N|kN-m\nC1|ULS 1|-1 260 000|31.5\nC1|ULS 2|-500|\n7|=1+1|-900250|1")]
    [InlineData(",member, name, N_kN, My in Nm\n0, \"C1\", ULS 1,\"-1,260\",31500\n1,C1,ULS 2,-0.5,\n2,7,=1+1,-900.25,1000")]
    [InlineData("member,name,N,My\nC1,ULS 1,-1260,31.5\nC1,ULS 2,-0.5\nLevel 3,,,\nmember,name,N,My\n7,=1+1,-900.25,1\n")]
    [InlineData("```csv\nmember,name,N,My\n,,-,-\nC1,ULS 1,-1260,31.5\nC1,ULS 2,-0.5,\n7,=1+1,-900.25,1\n```")]
    public void The_same_loads_are_read_however_they_were_typed(string text) => AssertSameLoads(Read(text));

    [Theory]
    [InlineData("loads.xlsx")]
    [InlineData("loads.xlsx#columns")]
    [InlineData("loads.parquet")]
    public void Workbooks_and_parquet_give_the_same_loads(string file) => AssertSameLoads(Open(Path.Combine(Fixtures, file)));

    [Theory]
    [InlineData("loads.xlsx#Broken", "#Broken:3: My: '#REF!' is not a number")]
    [InlineData("loads.xlsx#Formula", "#Formula:2: N: '=2*3 (never calculated)' is not a number")]
    [InlineData("loads.xlsx#Colums", "Did you mean 'Columns'?")]
    public void A_bad_sheet_is_refused(string file, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Open(Path.Combine(Fixtures, file))).Message);

    [Theory]
    [InlineData("loads.xlsx")]
    [InlineData("loads.parquet")]
    public void A_cut_off_file_is_refused(string file)
    {
        string path = _folder.Write(file, File.ReadAllBytes(Path.Combine(Fixtures, file))[..900]);

        Assert.Contains("cannot be read", Assert.Throws<InputException>(() => Open(path)).Message);
    }

    [Theory]
    [InlineData("N (kip)", 0, 4.4482216152605)]
    [InlineData("Mz [kip-ft]", 2, 1.3558179483314)]
    [InlineData("Mz/Nmm", 2, 1e-6)]
    [InlineData("My_top_MNm", 3, 1000)]
    [InlineData("qz_kN_per_m", 4, 1)]
    [InlineData("qz [N/mm]", 4, 1)]
    [InlineData("eps0 [‰]", 5, 0.001)]
    [InlineData("eps0 [-]", 5, 1)]
    [InlineData("chi_y_per_m", 6, 1)]
    [InlineData("chi_y [1/mm]", 6, 1000)]
    public void A_unit_in_the_header_is_converted(string header, int key, double expected) =>
        Assert.Equal(expected, Assert.Single(Read($"{header}\n1").Values[key]), 1e-12 * expected);

    [Fact]
    public void Rows_keep_the_lines_of_their_file() =>
        Assert.Equal([4, 6, 8], Read("Title\n\nname;N\na;1\n\n\"two\nlines\";2\nc;3").Lines);

    [Fact]
    public void A_legacy_code_page_is_read_with_a_warning()
    {
        LoadTable table = Open(_folder.Write("loads.csv", Encoding.Latin1.GetBytes("name;N\nStütze;1")));

        Assert.Equal(["Stütze"], table.Names);
        Assert.Contains("Windows-1252", Assert.Single(_warnings));
    }

    [Fact]
    public void A_row_of_totals_is_kept_and_pointed_out()
    {
        Assert.Equal([1, 2, 3], Read("name,N\na,1\nb,2\nTotal,3").Values[0]);
        Assert.Contains("loads.csv:4: this looks like a row of totals", Assert.Single(_warnings));
    }

    [Fact]
    public void A_column_of_remarks_is_reported_and_a_marked_one_left_out()
    {
        Assert.Equal([5], Read("N,remark,#Vz\n5,wind,3").Values[0]);
        Assert.Contains("loads.csv:1: remark: unknown column", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("N;My\n1,260;5", "loads.csv:2: N: '1,260' is ambiguous")]
    [InlineData("N;My\n1.260;5", "loads.csv:2: N: '1.260' is ambiguous")]
    [InlineData("N,My\n\"1,260\",5", "is ambiguous")]
    [InlineData("N;My\n1.5;5\n2,5;5\n1.260;5", "loads.csv:4: N: '1.260' is ambiguous")]
    [InlineData("N,My\n1,5,2,5", "loads.csv:2: '2' stands in column 3, which has no name")]
    [InlineData("N,My\n1,2\n12 kN,2", "loads.csv:3: N: '12 kN' is not a number")]
    [InlineData("N,My\n1,NaN", "'NaN' is not a number")]
    [InlineData("N,My\n1,1e999", "'1e999' is not a number")]
    [InlineData("N,My\n1,1 2", "'1 2' is not a number")]
    [InlineData("N,Myy\n1,2", "loads.csv:1: Myy: unknown column. Did you mean 'My'?")]
    [InlineData("N [kNm]\n1", "is not a unit of N")]
    [InlineData("N,My [furlong]\n1,2", "is not a unit of My")]
    [InlineData("N,n [kN]\n1,2", "the column 'N' already gives N")]
    [InlineData("1,2\n3,4", "needs a header row")]
    [InlineData("name\nA", "names none of N, My")]
    [InlineData("N,My\n", "no rows below its header")]
    [InlineData("\n\n", "the table is empty")]
    [InlineData("name,N\n12\" pipe,1\n8\" pipe,2", "loads.csv:2: column 1 has a stray quotation mark")]
    [InlineData("name,N\n\"open,1\nb,2", "loads.csv:2: column 1 has a stray quotation mark")]
    public void What_cannot_be_read_safely_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    private static void AssertSameLoads(LoadTable table)
    {
        Assert.Equal(["C1", "C1", "7"], table.Members);
        Assert.Equal(["ULS 1", "ULS 2", "=1+1"], table.Names);
        Assert.Equal([-1260, -0.5, -900.25], table.Values[0]);
        Assert.Equal([31.5, double.NaN, 1], table.Values[1]);
        Assert.Null(table.Values[2]);
    }

    private LoadTable Read(string text)
    {
        _folder.Write("loads.csv", text);
        return Open("loads.csv");
    }

    private LoadTable Open(string path) =>
        LoadTables.Read(
            new TableFiles(new InputFiles(_folder["job.yaml"]), _warnings.Add).Open(new JobScalar(default, path), "loads"), Keys);
}
