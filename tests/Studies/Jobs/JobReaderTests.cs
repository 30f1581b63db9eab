using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;

namespace GpuSections.Tests.Studies.Jobs;

public class JobReaderTests
{
    private const string Job = "# Stütze\nsweep:\n  grade: [Würfel]\n  N: [1, 2]\n";

    [Theory]
    [InlineData(65001, true, "\n")]
    [InlineData(65001, false, "\r\n")]
    [InlineData(65001, false, "\r")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1201, false, "\n")]
    [InlineData(12000, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public void Encodings_and_line_ends_change_neither_values_nor_lines(int codePage, bool mark, string lineEnd)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Job.ReplaceLineEndings(lineEnd))];

        var sweep = (JobMap)JobReader.Parse("job.yaml", JobReader.Decode(bytes)).Find("sweep");

        Assert.Equal(new JobScalar(new Place("job.yaml", 3), "Würfel"), ((JobList)sweep.Find("grade")).Items[0]);
    }

    [Theory]
    [InlineData("# Stütze\nsweep: {h: 1}\nanalysis: {value: =h}", 0)]
    [InlineData("sweep: {grade: Würfel}\nanalysis: {value: =grade}", 1)]
    public void A_legacy_code_page_warns_only_where_it_can_matter(string job, int expected)
    {
        using var folder = new TempFolder();
        List<string> warnings = [];

        EchoAnalysis.Load(folder.Write("job.yaml", Encoding.Latin1.GetBytes(job)), warnings.Add);

        Assert.Equal(expected, warnings.Count);
    }

    [Theory]
    [InlineData("{\n\t\"sweep\": {\n\t\t\"N\":[1,2],\"y\": [\"n\"]\n\t}\n}")]
    [InlineData("---\nsweep: {N: [1, 2], y: n}\n...\n---\n# nothing more\n")]
    [InlineData("sweep:\n\u00A0\u00A0N:\u00A0[1, 2]\n\u00A0\u00A0y: n")]
    public void Json_markers_and_pasted_blanks_are_read_and_no_letter_is_a_boolean(string job) =>
        Assert.Equal([(1.0, "n"), (2.0, "n")], EchoAnalysis.Run(job).Select(row => (row["N"], row.Text("y"))));

    [Fact]
    public void Own_keys_beat_merged_ones_and_an_earlier_merge_beats_a_later()
    {
        JobMap job = JobReader.Parse("job.yaml", "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}");

        Assert.Equal(
            ["x3", "y1", "z2"], ((JobMap)job.Find("c")).Entries.Select(entry => entry.Key + ((JobScalar)entry.Value).Text));
    }

    [Theory]
    [InlineData("", "job.yaml:1: the file is empty")]
    [InlineData("- a\n- b", "this is not a job")]
    [InlineData("a: 1\nb: 2\na: 3", "job.yaml:3: a: this key is given twice, first on line 1")]
    [InlineData("a: 1\n---\na: 2", "job.yaml:3: a second YAML document")]
    [InlineData("a:\n\tb: 1", "job.yaml:2: this line is indented with a tab")]
    [InlineData("a:\n  b: 1\n\tc: 2", "job.yaml:3: this line is indented with a tab")]
    [InlineData("# a\n\n\n\nb:\n\tc: 1\n\td: 1", "job.yaml:6: this line is indented with a tab")]
    [InlineData("a: 1\nb: {c: [1, 2}\nd: 1", "job.yaml:2: the '[' on this line is never closed")]
    [InlineData("a: 1\nb: {c: 1\nd: 1\ne: 2", "job.yaml:2: the '{' on this line is never closed")]
    [InlineData("a:\n    b: 1\n  c: 2", "job.yaml:3: this is not valid YAML")]
    [InlineData("a: &base 1\nb: *bsae", "Did you mean 'base'?")]
    [InlineData("a: &a [*a]", "no anchor")]
    [InlineData("a: {<<: 1}", "only keys can be merged")]
    [InlineData("a: {fc: 20,5}", "job.yaml:1: fc: a comma ends the value before '5'")]
    [InlineData("a: [0,5, 1,5]", "'0,5' in this list could be one number or two")]
    [InlineData("a: [1, -2,5]", "'-2,5' in this list")]
    [InlineData("a: \0", "not a text file")]
    public void A_fault_is_named_with_its_line(string job, string message) => Assert.Contains(message, Refusal(job));

    [Fact]
    public void Deep_nesting_is_refused_also_when_aliases_build_it()
    {
        string aliases = string.Concat(Enumerable.Range(1, 40).Select(level => $"a{level}: &a{level} [*a{level - 1}]\n"));

        Assert.Contains("limit of 32", Refusal("a: " + new string('[', 1_000_000)));
        Assert.Contains("limit of 32", Refusal("a0: &a0 x\n" + aliases));
    }

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        string aliases = string.Concat(Enumerable.Range(1, 12).Select(level =>
            $"a{level}: &a{level} [{string.Join(", ", Enumerable.Repeat($"*a{level - 1}", 10))}]\n"));

        Assert.Contains("limit of 2,000,000 values", Refusal("a0: &a0 x\n" + aliases));
    }

    [Fact]
    public void A_missing_or_oversized_job_file_is_refused()
    {
        using var folder = new TempFolder();
        folder.Write("columns.yaml", new byte[(InputFiles.MaxJobMegabytes << 20) + 1]);
        string Message(string name) => Assert.Throws<InputException>(() => Study.Load(folder[name])).Message;

        Assert.Contains("limit of 16 MB", Message("columns.yaml"));
        Assert.Contains("does not exist. Did you mean 'columns.yaml'?", Message("columns.yml"));
        Assert.Contains("is a folder", Message(""));
    }

    [Fact]
    public void No_mutilated_job_gets_past_the_reader_as_anything_but_bad_input()
    {
        const string Sound = "a: &x {b: [1, 2], c: 'd'}\ne:\n  <<: *x\n  f: |\n    g\n  h: \"i\\n\"\n";
        const string Signs = "{}[],:&*!|>'\"%@`#-? \n\t\\";
        var random = new Random(3);
        for (int trial = 0; trial < 3000; trial++)
        {
            char[] text = Sound.ToCharArray();
            text[random.Next(text.Length)] = Signs[random.Next(Signs.Length)];
            text[random.Next(text.Length)] = Signs[random.Next(Signs.Length)];

            Exception error = Record.Exception(() => JobReader.Parse("job.yaml", new string(text)));

            Assert.True(error is null or InputException, $"{new string(text)}\n{error}");
        }
    }

    private static string Refusal(string job) => Assert.Throws<InputException>(() => JobReader.Parse("job.yaml", job)).Message;
}
