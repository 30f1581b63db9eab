using System.Globalization;
using System.Xml.Linq;
using GpuSections.Studies.Overwriting;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;

namespace GpuSections.Tests.Worker.Commands;

/// <summary><c>run --overwrite</c>, <c>run --report</c> and <c>validate --draw</c>.</summary>
public sealed class EditAndRunTests : IDisposable
{
    private const string Materials = "code: EN1992-1-1:2004\nmaterials: {concrete: C30/37, rebar: B500B}\n";
    private const string Bars = "bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50}}]";
    private const string Section = $"section: {{shape: rectangle, b: 300, h: 500, {Bars}}}\n";
    private const string Swept = $"section: {{shape: rectangle, b: 300, h: =h, {Bars}}}\n";
    private const string Properties = "analysis: {kind: properties}\n";
    private const string Loads = "loads: [{member: C1, name: ULS, N: -500, My: 50}]";

    private const string Design = "sweep: {h: [400, 500]}\n" + Swept
        + $"analysis: {{kind: optimise, types: 1, rates: {{concrete: {{cost: 1}}, rebar: {{cost: 1}}}}, {Loads}}}";

    private readonly TempFolder _folder = new();

    private string Out => _folder["out"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Design, "schedule-types.csv")]
    [InlineData(Section + $"analysis: {{kind: required-steel, {Loads}}}", "schedule.xlsx")]
    [InlineData(Section + "analysis: {kind: chart, diagram: N-M}", "charts.pdf")]
    public void Overwriting_leaves_no_document_of_the_earlier_job(string job, string document)
    {
        Succeed("run", Job(job), "--out", Out);
        Assert.Contains(document, Names());

        string messages = Succeed("run", Job(Section + Properties), "--out", Out, "--overwrite");

        Succeed("run", Job(Section + Properties), "--out", _folder["fresh"]);
        Assert.Equal(Names("fresh"), Names());
        Assert.Contains("Replaced the earlier results", messages);
    }

    [Fact]
    public void The_report_is_written_at_the_end_and_goes_with_its_results_unless_the_user_renamed_it()
    {
        string job = Job(Section + $"analysis: {{kind: resistance, {Loads}}}");
        Assert.Contains($"Wrote {_folder["out/report.html"]}", Succeed("run", job, "--out", Out, "--report"));
        Succeed("report", Out, "--variant", "0");
        Succeed("report", Out, "--member", "C1");
        File.Copy(_folder["out/sheet-0.html"], _folder["out/sheet-0-checked.html"]);
        File.Copy(Directory.GetFiles(_folder["out/figures"], "*.svg")[0], _folder["out/figures/mine.svg"]);

        string messages = Succeed("run", Job(Section + Properties), "--out", Out, "--overwrite");

        Assert.Equal(
            ["figures/mine.svg", "sheet-0-checked.html"],
            Names().Where(name => Path.GetExtension(name) is ".html" or ".svg" or ".png"));
        Assert.Contains("Left as they were: figures/mine.svg, sheet-0-checked.html", messages);
    }

    [Fact]
    public void A_file_of_the_user_is_not_written_over_and_the_work_is_not_lost()
    {
        Succeed("run", Job(Section + Properties), "--out", Out);
        string own = _folder.Write("out/schedule.csv", "mine");

        Assert.Contains("the new ones need its name", Refuse("run", Job(Design), "--out", Out, "--overwrite"));
        Assert.Equal("mine", File.ReadAllText(own));

        File.Delete(own);
        Assert.Contains("all there from an earlier run", Succeed("run", Job(Design), "--out", Out, "--overwrite"));
        Assert.Contains("C1", File.ReadAllText(own));
    }

    [Theory]
    [InlineData(Design, "schedule.xlsx")]
    [InlineData(Design, "schedule.csv")]
    [InlineData(Section + "analysis: {kind: chart, diagram: N-M}", "charts/*.png")]
    public void An_edited_document_is_lost_neither_to_another_job_nor_to_its_own(string job, string pattern)
    {
        Succeed("run", Job(job), "--out", Out);
        string edited = EditLater(pattern);

        Assert.Contains("edit would be lost", Refuse("run", Job(job), "--out", Out, "--overwrite"));
        string[] other = ["run", Job(Section + Properties), "--out", Out, "--overwrite"];
        Assert.Contains($"{Path.GetFileName(edited)}: this file was saved after", Refuse(other));
        Assert.EndsWith("checked", File.ReadAllText(edited));

        File.Delete(edited);
        Succeed(other);
    }

    [Fact]
    public void An_edited_figure_is_not_lost_and_a_late_report_is_no_edit()
    {
        Succeed("run", Job(Section + Properties), "--out", Out, "--report");
        File.SetLastWriteTimeUtc(_folder["out/manifest.json"], DateTime.UtcNow.AddDays(-1));
        Succeed("run", Job(Swept + Properties + "sweep: {h: [400]}"), "--out", Out, "--overwrite", "--report");
        string edited = EditLater("figures/*.png");

        Assert.Contains("edit would be lost", Refuse("run", Job(Section + Properties), "--out", Out, "--overwrite"));
        Assert.EndsWith("checked", File.ReadAllText(edited));
    }

    [Fact]
    public void Documents_that_took_long_to_write_are_no_edits()
    {
        Succeed("run", Job(Design), "--out", Out);
        File.SetLastWriteTimeUtc(_folder["out/manifest.json"], DateTime.UtcNow.AddHours(-1));

        EditedDocuments.MarkEndOfRun(Out, ["schedule.csv", "schedule.xlsx"]);

        Succeed("run", Job(Section + Properties), "--out", Out, "--overwrite");
    }

    [Fact]
    public void Shards_do_not_overwrite_and_only_the_last_one_reports()
    {
        string job = Job(Section + Properties);
        Assert.Contains("cannot go with --shard", Refuse("run", job, "--out", Out, "--overwrite", "--shard", "1/2"));

        Succeed("run", job, "--out", Out, "--report", "--shard", "1/2");
        Assert.DoesNotContain("report.html", Names());
        Succeed("run", job, "--out", Out, "--report", "--shard", "0/2");
        Assert.Contains("report.html", Names());
    }

    [Fact]
    public void The_section_is_drawn_to_scale_with_its_bars()
    {
        XElement svg = Draw(Section + Properties);

        double[][] bars =
        [
            .. svg.Descendants().Where(mark => mark.Name.LocalName == "circle")
                .Select(bar => new[] { Number(bar, "cx"), Number(bar, "cy"), Number(bar, "r") }),
        ];
        double Spread(int axis) => bars.Max(bar => bar[axis]) - bars.Min(bar => bar[axis]);
        Assert.Equal(4, bars.Length);
        Assert.Equal(200.0 / 10, Spread(0) / bars[0][2], 1);
        Assert.Equal(400.0 / 10, Spread(1) / bars[0][2], 1);
        Assert.Contains("4 Ø20, in all 1257 mm²", Texts(svg));
    }

    [Theory]
    [InlineData("sweep: {h: {from: 300, to: 1290, step: 10}}", "12 of 100 sections", "h = 300", "h = 1290")]
    [InlineData("sweep: {h: [300, 400], unused: [1, 2, 3]}", "2 of 2 sections", "Variant 0", "Variant 3")]
    [InlineData("sweep: {h: [30, 400, 500]}", "2 of 3 sections", "h = 400", "h = 500")]
    public void A_sweep_shows_its_valid_sections_from_end_to_end(string sweep, string count, string a, string b)
    {
        string[] texts = Texts(Draw(Swept + Properties + sweep));

        Assert.Contains($"job.yaml: {count}, in mm", texts);
        Assert.Contains(a, texts);
        Assert.Contains(b, texts);
    }

    [Fact]
    public void The_sections_of_a_large_sweep_do_not_all_share_one_value()
    {
        const string Sweep = "sweep: {b: {from: 300, to: 410, step: 10}, h: [400, 500, 600, 700]}";

        string[] texts = Texts(Draw(Swept.Replace("300", "=b") + Properties + Sweep));

        Assert.InRange(texts.Count(text => text.EndsWith("h = 400", StringComparison.Ordinal)), 1, 8);
    }

    [Fact]
    public void Members_show_their_own_sections_and_their_names_stay_text()
    {
        _folder.Write("forces.csv", "member,N\n<C1>,-100\nC2,-100");
        _folder.Write("members.csv", "member,h\n<C1>,450\nC2,650");
        const string Analysis = "analysis: {kind: resistance, loads: {file: forces.csv, member_data: members.csv}}";

        string[] texts = Texts(Draw(Swept + Analysis));

        Assert.Empty(((string[])["Member <C1>", "450", "Member C2", "650"]).Except(texts));
    }

    [Fact]
    public void One_variant_is_drawn_as_PNG_and_bad_flags_are_refused()
    {
        string job = Job(Swept + Properties + "sweep: {h: [30, 400, 500]}\nwhere: h < 500"), png = _folder["new/a.PNG"];

        Assert.Contains(".svg or .png", Refuse("validate", job, "--draw", job));
        Assert.Contains("needs --draw", Refuse("validate", job, "--variant", "1"));
        Assert.Contains("job.yaml:3", Refuse("validate", job, "--draw", png, "--variant", "0"));
        Assert.Contains("'where' drops variant 2", Refuse("validate", job, "--draw", png, "--variant", "2"));
        Assert.Contains("from 0 to 2", Refuse("validate", job, "--draw", png, "--variant", "3"));
        Assert.False(File.Exists(png));

        Succeed("validate", job, "--draw", png, "--variant", "1");
        Assert.Equal("PNG"u8, File.ReadAllBytes(png).AsSpan(1, 3));
    }

    private static double Number(XElement mark, string name) =>
        double.Parse(mark.Attribute(name).Value, CultureInfo.InvariantCulture);

    private static string[] Texts(XElement svg) =>
        [.. svg.Descendants().Where(mark => mark.Name.LocalName == "text").Select(text => text.Value)];

    private static string Succeed(params string[] arguments) => Call(0, arguments);

    private static string Refuse(params string[] arguments) => Call(2, arguments);

    private static string Call(int code, string[] arguments)
    {
        using StringWriter output = new(), messages = new();
        Assert.True(CommandLine.Execute(arguments, new Streams(output, messages)) == code, messages.ToString());
        return messages.ToString();
    }

    private string Job(string text) => _folder.Write("job.yaml", Materials + text);

    private string EditLater(string pattern)
    {
        string file = Directory.GetFiles(Out, pattern)[0];
        File.AppendAllText(file, "checked");
        File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddMinutes(1));
        return file;
    }

    private XElement Draw(string job)
    {
        Succeed("validate", Job(job), "--draw", _folder["section.svg"]);
        return XElement.Load(_folder["section.svg"]);
    }

    private IEnumerable<string> Names(string set = "out") =>
        Directory.GetFileSystemEntries(_folder[set], "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(_folder[set], path).Replace('\\', '/')).Order(StringComparer.Ordinal);
}
