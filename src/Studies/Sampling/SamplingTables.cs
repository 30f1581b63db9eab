using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Studies.Runs;

namespace GpuSections.Studies.Sampling;

/// <summary>Finishes a job with <c>random</c>: it writes the tables that sum up its samples.</summary>
internal static class SamplingTables
{
    public static IReadOnlyList<string> Names { get; } = [ReliabilityTable.Name, FractileTable.Name, ShareTable.Name];

    /// <summary>What a user must know of the tables before the run. Null if nothing.</summary>
    public static string? Note(BoundJob job) => job.Variants.Sampler?.Settings.Method switch
    {
        null => null,
        _ when job.Candidates is not null => null,
        _ when job.Envelope is not null => "with 'envelope' the samples are not kept, so no tables sum them up.",
        _ when !HasReliability(job) => "this analysis checks no given member, so there is no table 'reliability'.",
        SamplingMethod.Importance => "'importance' draws failures on purpose, so counts of rows are no probabilities.",
        _ => null,
    };

    /// <summary>A parameter would take the place of these columns, and pass for a result.</summary>
    public static void RefuseClash(IEnumerable<Parameter> swept)
    {
        string[] taken = ["pf", "beta", "samples", "failures", "unanswered", "value", "probability", "share"];
        if (swept.FirstOrDefault(each => taken.Contains(each.Name, StringComparer.OrdinalIgnoreCase)) is { } clash)
        {
            throw new InputException(
                clash.Place, clash.Name, "the tables of 'random' have a column of this name. Rename the parameter.");
        }
    }

    public static void Write(BoundJob job, FinishedFolder folder, CancellationToken stop)
    {
        // The samples of an optimisation are its candidates, and it keeps only the best.
        if (job.Variants.Sampler is not { } sampler || job.Envelope is not null || job.Candidates is not null)
        {
            return;
        }

        using ResultSet results = ResultSet.Open(folder.Path);
        var cases = new SampleCases(results, sampler.Settings, job.Layouts[0]);
        if (HasReliability(job))
        {
            ReliabilityTable.Write(job, cases, folder);
        }

        if (cases.Results.Count > 0)
        {
            FractileTable.Write(job, cases, folder, stop);
            ShareTable.Write(job, cases, folder, stop);
        }
    }

    /// <summary>A design gives each sample its own steel, which says nothing of a member's reliability.</summary>
    private static bool HasReliability(BoundJob job) =>
        job.Analysis.Tables[0].Find("passes") is not null && MemberAnalysis.Within(job.Analysis) is not IDesign;
}
