using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Analyses.Members;

namespace GpuSections.Studies.Sampling;

/// <summary>
/// Runs an analysis on points of the standard normal space, for one point of the sweep. For one thread. The analysis
/// has the columns <c>utilisation</c> and <c>passes</c>.
/// </summary>
internal sealed class SampleJudge(IAnalysis analysis, IBackend backend, double[] point, JointDistribution variables)
{
    /// <summary>An unloaded member has no logarithm of its utilisation.</summary>
    private const double LeastUtilisation = 1e-12;

    private readonly IAnalysisRunner _runner = analysis.CreateRunner(backend);
    private readonly ResultRows[] _tables = [.. analysis.Tables.Select(schema => new ResultRows(schema))];

    /// <summary>The member and the name of the load that was judged last. One with several rows has no name.</summary>
    public (string? Member, string? Load) LastLoad { get; private set; }

    /// <summary>A design gives each sample its own steel, which says nothing of a member's reliability.</summary>
    public static bool ChecksGivenMember(IAnalysis analysis) =>
        analysis.Tables[0].Find(Fields.Passes) is not null && MemberAnalysis.Within(analysis) is not IDesign;

    public PointVerdict[] Judge(IReadOnlyList<double[]> normals, int load)
    {
        double[] values = [.. point, .. new double[variables.Count], 1];
        var batch = new VariantBatch(values.Length, normals.Count);
        foreach (double[] each in normals)
        {
            variables.FromNormals(each, values.AsSpan(point.Length));
            batch.Add(batch.Count, values);
        }

        Array.ForEach(_tables, table => table.Clear());
        _runner.Run(batch, new LoadRange(load, 1), _tables);
        ResultRows rows = _tables[0];
        string? member = rows.Schema.Find(Fields.Member) is { } column ? rows.Texts(column).Span[0] : null;
        LastLoad = (member, rows.Count == normals.Count ? rows.Loads[0] : null);
        return Verdicts(rows, normals.Count);
    }

    /// <summary>A case with several rows is as bad as the worst.</summary>
    private static PointVerdict[] Verdicts(ResultRows rows, int count)
    {
        ReadOnlySpan<double> utilisations = rows.Numbers(rows.Schema.Find(Fields.Utilisation)!).Span;
        ReadOnlySpan<double> passes = rows.Numbers(rows.Schema.Find(Fields.Passes)!).Span;
        var verdicts = new PointVerdict[count];
        Array.Fill(verdicts, new PointVerdict(false, Math.Log(LeastUtilisation)));
        for (int row = 0; row < rows.Count; row++)
        {
            bool fails = rows.Statuses[row] != RowStatus.Ok || passes[row] != 1;
            double excess = Math.Log(double.MaxNumber(utilisations[row], LeastUtilisation));
            bool tellsVerdict = !fails || (excess > 0 && double.IsFinite(excess));
            ref PointVerdict verdict = ref verdicts[rows.Variants[row]];
            verdict =
                new PointVerdict(verdict.Fails || fails, tellsVerdict ? Math.Max(verdict.Excess, excess) : double.NaN);
        }

        return verdicts;
    }
}
