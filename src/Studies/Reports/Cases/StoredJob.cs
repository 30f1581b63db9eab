using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Optimisation;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>The job of a result set, read from its manifest. Its tables may be gone, and are never opened.</summary>
internal sealed class StoredJob
{
    private const int MostTexts = 200;

    public StoredJob(ResultSet set)
        : this(set.Manifest, TreeOf(set.Manifest))
    {
        var table = new ResultTable(set);
        foreach (string name in table.Parameters.Concat(table.Results).Where(column => column.Type == ColumnType.Text)
            .Select(column => column.Name).Where(name => Reads(Tree, name)))
        {
            Texts[name] = (Tree.Find("sweep") as JobMap)?.Find(name) is JobList swept
                ? [.. swept.Items.OfType<JobScalar>().Select(value => value.Text)]
                : [.. table.Read($"select distinct {ResultSet.SqlName(name)} from {table.Source} limit {MostTexts}")
                    .Select(cells => cells[0]).OfType<string>()];
        }
    }

    private StoredJob(Manifest manifest, JobMap tree)
    {
        (Manifest, Tree) = (manifest, tree);
        Analysis = Tree.Find("analysis") as JobMap ?? new JobMap(Tree.Place, []);
        string kind = (Analysis.Find("kind") as JobScalar)?.Text.Trim().ToLowerInvariant() ?? "";
        try
        {
            Code = DesignCodes.Bind(new SettingsMap(Tree, []));
        }
        catch (InputException)
        {
            // A code that this release does not know leaves the stored rows to be shown. Each row then names the fault.
        }

        Kind = (Code?.Analyses ?? []).Concat(AnalysisKinds.All).FirstOrDefault(each => each.Name == kind)
            ?? new AnalysisKind(
                kind, "", _ => [], _ => throw new InputException($"This version has no analysis '{kind}'."));
    }

    public Manifest Manifest { get; }

    public BindingContext Context => new(_ => { }, Manifest.Drawings);

    public JobMap Tree { get; }

    public JobMap Analysis { get; }

    public AnalysisKind Kind { get; }

    public string LoadsKey => Kind.TakesPlanes ? "planes" : "loads";

    /// <summary>The values of the text parameters that formulas read.</summary>
    public Dictionary<string, string[]> Texts { get; private init; } = [];

    /// <summary>Null for a job without one.</summary>
    public DesignCode? Code { get; }

    public Clauses Clauses => Code?.Clauses ?? Clauses.None;

    /// <summary>Whether every member of a variant has the same section and check, so that their loads share a diagram.</summary>
    public bool SharesSection => Kind.SharesSection && (Analysis.Find("loads") as JobMap)?.Find("member_data") is null;

    public string CodeName => Code is null ? "no design code"
        : Code.Name + (Code.National.Annex is null ? "" : $", annex {Code.National.Annex.Name}")
        + (Code.National.IsAccidental ? ", accidental situation" : "");

    public StoredJob With(JobMap tree) => new(Manifest, tree) { Texts = Texts };

    private static JobMap TreeOf(Manifest manifest)
    {
        JobMap job = JobReader.Parse(manifest.JobFile, manifest.JobText);
        return GeneratedLayouts.Apply(NationalFile.Insert(job, manifest.NationalText), _ => { });
    }

    private static bool Reads(JobNode node, string name) => node switch
    {
        JobMap map => map.Entries.Any(entry => Reads(entry.Value, name)),
        JobList list => list.Items.Any(item => Reads(item, name)),
        _ => node is JobScalar { Text: ['=', ..] } formula && formula.Text.Contains(name, StringComparison.Ordinal),
    };
}
