using System.Globalization;
using System.Text;
using GpuSections.Studies.Tables;

namespace GpuSections.Tests.Studies.Tables.Loads;

public class LoadTableTests
{
    private static readonly string[] Keys = ["N", "My", "Mz", "My_bottom", "qz", "eps0", "chi_y"];
    private static readonly string Fixtures = Path.Combine(AppContext.BaseDirectory, "Studies", "Fixtures");

    [Theory]
    [InlineData("member,name,N,My\nC1,ULS 1,-1260,31.5\nC1,ULS 2,-0.5,\n7,=1+1,-900.25,1\n")]
    [InlineData("MEMBER;Name;n;MY\r\nC1;ULS 1;-1.260;31,5\r\n;;;\r\nC1;ULS 2;-0,5;\r\n\r\n7;=1+1;−900,25;1")]
    [InlineData("Forces, level 2\n\nmember\tname\tN [MN]\tMy (kNcm)\n"
        + "C1\tULS 1\t-1.26\t3'150\nC1\tULS 2\t-5e-4\t\n7\t=1+1\t-0.90025\t100")]
    [InlineData("sep=|\nmember|name|N_Ed|M_y,Ed\n||N|kN-m\nC1|ULS 1|-1 260 000|31.5\nC1|ULS 2|-500|\n7|=1+1|-900250|1")]
    [InlineData(",member, name, N_kN, My in Nm\n0, \"C1\", ULS 1,\"-1,260\",31500\n1,C1,ULS 2,-0.5,\n2,7,=1+1,-900.25,1000")]
    [InlineData("member,name,N,My\nC1,ULS 1,-1260,31.5\nC1,ULS 2,-0.5\nLevel 3,,,\nmember,name,N,My\n7,=1+1,-900.25,1\n")]
    [InlineData("```csv\nmember,name,N,My\n,,-,-\nC1,ULS 1,-1260,31.5\nC1,ULS 2,-0.5,\n7,=1+1,-900.25,1\n```")]
    [InlineData("member;name;NEd (kN);MEd,y (kNm)\nC1;ULS 1;-1260;31,5\nC1;ULS 2;-0,5;\n7;=1+1;-900,25;1")]
    public void The_same_loads_are_read_however_they_were_typed(string text) => AssertSameLoads(Read(text));

    [Theory]
    [InlineData("loads.xlsx#columns")]
    [InlineData("loads.xls#columns")]
    [InlineData("loads.parquet")]
    public void Workbooks_and_parquet_give_the_same_loads(string file) => AssertSameLoads(Open(file));

    [Theory]
    [InlineData("loads.xlsx#Broken", "#Broken:3: My: '#REF!' is not a number")]
    [InlineData("loads.xls#Broken", "#Broken:3: My: '#REF!' is not a number")]
    [InlineData("loads.xls#Dated", "#Dated:2: My: '2024-05-01' is not a number")]
    [InlineData("loads.xlsx#Formula", "#Formula:2: N: '=2*3 (never calculated)' is not a number")]
    [InlineData("loads.xlsx#Colums", "Did you mean 'Columns'?")]
    public void A_bad_sheet_is_refused(string file, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Open(file)).Message);

    [Theory]
    [InlineData("loads.xlsx")]
    [InlineData("loads.xls")]
    [InlineData("loads.parquet")]
    public void A_cut_off_file_is_refused(string file)
    {
        byte[] start = File.ReadAllBytes(Path.Combine(Fixtures, file))[..900];

        Assert.Contains("cannot be read", TableJob.Refusal(file, Keys, (file, start)));
    }

    [Theory]
    [InlineData("N (kip)", 0, 4.4482216152605)]
    [InlineData("Mz [kip-ft]", 2, 1.3558179483314)]
    [InlineData("Mz/Nmm", 2, 1e-6)]
    [InlineData("My_bottom_MNm", 3, 1000)]
    [InlineData("qz_kN_per_m", 4, 1)]
    [InlineData("qz [N/mm]", 4, 1)]
    [InlineData("eps0 [‰]", 5, 0.001)]
    [InlineData("eps0 [-]", 5, 1)]
    [InlineData("chi_y_per_m", 6, 1)]
    [InlineData("chi_y [1/mm]", 6, 1000)]
    public void A_unit_in_the_header_is_converted(string header, int key, double expected) =>
        Assert.Equal(expected, Assert.Single(Read($"{header}\n1").Rows).Values[key], 1e-12 * expected);

    [Fact]
    public void Rows_keep_the_lines_of_their_file() =>
        Assert.Equal([4, 6, 8], Read("Title\n\nname;N\na;1\n\n\"two\nlines\";2\nc;3").Rows.Select(row => row.Line));

    [Fact]
    public void A_western_code_page_is_read_with_a_warning()
    {
        ReadLoads read = TableJob.Read("t.csv", Keys, ("t.csv", Encoding.Latin1.GetBytes("name;N\nGröße Ø20;-1")));

        Assert.Equal("Größe Ø20", Assert.Single(read.Rows).Name);
        Assert.Contains("Windows-1252", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("Słup 1", "windows-1250")]
    [InlineData("Колонна", "windows-1251")]
    [InlineData("К1", "windows-1251")]
    [InlineData("Στύλος", "windows-1253")]
    [InlineData("框架柱", "gbk")]
    [InlineData("柱はり", "shift_jis")]
    public void Another_code_page_is_asked_for_and_never_garbled(string name, string page)
    {
        (string, object) file = ("t.csv", CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes($"member;N\n{name};-1"));

        Assert.Contains($"'{name}' in {page}", TableJob.Refusal("t.csv", Keys, file));
        Assert.Equal(name, TableJob.Read($"{{file: t.csv, encoding: {page}}}", Keys, file).Rows[0].Member);
    }

    [Fact]
    public void A_name_is_the_same_however_its_accents_and_blanks_are_stored() =>
        Assert.Single(Read("member,N\nStütze 1,-1\nStu\u0308tze\u00A01,-2").Rows.DistinctBy(row => row.Member));

    [Theory]
    [InlineData("name,N\na,-1\nb,-2\nTotal,-3", 2, "loads.csv:4: this is a row of totals")]
    [InlineData("member,N\na,-1\nb,-2\nSumme:,-7", 2, "loads.csv:4: this is a row of totals")]
    [InlineData("name,N\na,-1\nSum,-1\nb,-2\nc,-3\nSum,-5", 3, "(2 rows in all)")]
    [InlineData("name,N\na,-1\nb,-2\nTotal,-4.35", 3, "is read as a load")]
    [InlineData("name,member,N\nG,C1,-1\nQ,C1,-2\nTotal,C1,-3", 3, "is read as a load")]
    public void A_row_of_totals_is_skipped_but_a_load_of_that_name_is_not(string text, int rows, string warning)
    {
        ReadLoads read = Read(text);

        Assert.Equal(rows, read.Rows.Count);
        Assert.Contains(warning, Assert.Single(read.Warnings));
    }

    [Fact]
    public void Shear_and_remarks_are_skipped_and_named()
    {
        ReadLoads read = Read("No.,N,Vz [kN],Mx,My,Mz,remark,Area,#M\n1,-5,1,2,3,4,wind,7,3");

        Assert.Equal([-5, 3, 4], read.Rows[0].Values[..3]);
        Assert.Contains("loads.csv: skipped the columns 'No.', 'Vz', 'Mx', 'remark', 'Area'.", read.Notes);
    }

    [Fact]
    public void A_member_named_once_holds_for_the_rows_below()
    {
        ReadLoads read = Read("Level,Column,N\nL1,C1,-1\n,,-2\n,C2,-3\nL2,C1,-4");

        Assert.Equal(["L1/C1", "L1/C1", "L1/C2", "L2/C1"], read.Rows.Select(row => row.Member));
        Assert.Contains("loads.csv:3: this row names no member", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("N;My\n-1,260;5", "comma", -1.26)]
    [InlineData("N;My\n-1,260;5", "point", -1260)]
    [InlineData("N;My\n-1,260;5\n-2;5\n-3,5;5", null, -1.26)]
    [InlineData("N;My\n-1,260;5\n-2;5.5", null, -1260)]
    public void The_job_or_a_later_number_settles_the_decimal_sign(string text, string sign, double expected) => Assert.Equal(
        expected, Read(text, sign is null ? "" : $"decimal: {sign}").Rows[0].Values[0]);

    [Fact]
    public void The_quick_reading_of_numbers_agrees_with_the_runtime()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 20_000; trial++)
        {
            double value = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-2, 12));
            string text = value.ToString($"F{random.Next(17)}", CultureInfo.InvariantCulture);
            double expected = double.Parse(text, CultureInfo.InvariantCulture);

            Assert.Equal(
                (expected, expected), (CellNumber.Parse(text).WithPoint, CellNumber.Parse(text.Replace('.', ',')).WithComma));
        }
    }

    [Fact]
    public void A_table_without_compression_raises_the_question_of_its_sign()
    {
        Assert.Contains("loads.csv:2: N: no N of this table is negative", Assert.Single(Read("N\n850\n0\n700").Warnings));
        Assert.Contains("loads.csv:3: N: most N of this", Assert.Single(Read("N\n-40\n850\n700").Warnings));
        Assert.Empty(Read("N\n850\n-1").Warnings);
        Assert.Empty(Read("N\n8\n9\n-850").Warnings);
        Assert.Empty(Read("N\n850", "compression: negative").Warnings);
        Assert.Equal(-850, Read("N\n850", "compression: positive").Rows[0].Values[0]);
    }

    [Theory]
    [InlineData("Tension positive compression negative")]
    [InlineData("Axial force (N) in kN at the top")]
    public void A_title_that_agrees_with_our_units_and_sign_raises_no_question(string title) =>
        Assert.Equal(-850, Read($"{title}\nN,My\n-850,1").Rows[0].Values[0]);

    [Fact]
    public void A_job_maps_columns_and_names_units()
    {
        Load load = Read(
            "Floor;Mark;Comb;Axial;Major [kNcm];Minor;Other\n2;C1;U1;1,5;300;0,004;9",
            "columns: {member: [floor, mark], name: Comb, N: Axial, My: Major, Mz: -Minor}, units: {force: MN, Mz: MNm}, "
            + "compression: positive").Rows[0];

        Assert.Equal(("2/C1", "U1"), (load.Member, load.Name));
        Assert.Equal([-1500, 3, -4], load.Values[..3]);
    }

    [Theory]
    [InlineData("members: [C2, 3-10]", "C2 7 7")]
    [InlineData("members: 'C*', cases: ULS?", "C1 C2")]
    public void A_job_selects_members_and_cases(string keys, string expected) => Assert.Equal(
        expected.Split(' '),
        Read("member,name,N\nC1,ULS1,-1\nC1,SLS,-1\nC2,ULS2,-1\n7,ULS1,-1\n7,SLS,-1\n11,ULS1,-1", keys)
            .Rows.Select(row => row.Member));

    [Theory]
    [InlineData("members: [C11]", "job.yaml:1: loads.members: 'C11' matches no row of the table. Did you mean 'C1'?")]
    [InlineData("columns: {My: Moment}", "loads.columns.My: loads.csv:1 has no column 'Moment'")]
    [InlineData("units: {force: MN}", "'units' says MN, but this header names another unit")]
    [InlineData("units: {force: kNm}", "loads.units.force: this is not one of its units")]
    [InlineData("compresion: positive", "Did you mean 'compression'?")]
    [InlineData("encoding: klingon", "is not a code page")]
    [InlineData("files: 'x*.csv'", "'x*.csv' matches no file")]
    public void A_bad_key_is_refused(string keys, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read("member,N [kN]\nC1,-1", keys)).Message);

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
    [InlineData("N,Mx,My\n1,2,3", "Mx: unknown column")]
    [InlineData("N,My,Mz,H\n1,2,3,4", "H: unknown column")]
    [InlineData("N;My\n1.260;5\n1.5;5\n2,5;5", "loads.csv:2: N: '1.260' is ambiguous")]
    [InlineData("Forces in MN\nN,My\n-1,2", "the title speaks of MN")]
    [InlineData("Loads (compression positive)\nN,My\n-1,2", "Say which sign it has")]
    [InlineData("Tension negative\nN,My\n-1,2", "Say which sign it has")]
    [InlineData("name,N\nA,-1\nCompressive forces are positive,", "loads.csv:3: this row seems to say that compression")]
    [InlineData("Units: t and m\nN,My\n-120,2", "the title speaks of t")]
    [InlineData("Loads in tonnes\nN,My\n-120,2", "the title speaks of tonnes")]
    [InlineData("name,N\nA,-1.2\nAll forces in MN,", "loads.csv:3: the header names no units, and this row speaks of MN")]
    [InlineData("N,My,Unit\n-1.2,0.1,MN", "its column 'Unit' is not read")]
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

    private static void AssertSameLoads(ReadLoads read)
    {
        Assert.Equal(["C1", "C1", "7"], read.Rows.Select(row => row.Member));
        Assert.Equal(["ULS 1", "ULS 2", "=1+1"], read.Rows.Select(row => row.Name));
        Assert.Equal([-1260, -0.5, -900.25], read.Rows.Select(row => row.Values[0]));
        Assert.Equal([31.5, double.NaN, 1], read.Rows.Select(row => row.Values[1]));
        Assert.All(read.Rows, row => Assert.Equal(double.NaN, row.Values[2]));
    }

    private static ReadLoads Read(string text, string keys = "") =>
        TableJob.Read($"{{file: loads.csv, {keys}}}", Keys, ("loads.csv", text));

    private static ReadLoads Open(string name) =>
        TableJob.Read($"'{name}'", Keys, (name.Split('#')[0], File.ReadAllBytes(Path.Combine(Fixtures, name.Split('#')[0]))));
}
