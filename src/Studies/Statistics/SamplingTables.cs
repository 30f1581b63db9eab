using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;
using GpuSections.Studies.Sampling;

namespace GpuSections.Studies.Statistics;

/// <summary>Finishes a job with <c>random</c>: it writes the tables that sum up its samples.</summary>
internal static class SamplingTables
{
    public static IReadOnlyList<string> Names { get; } = [ReliabilityTable.Name, FractileTable.Name, ShareTable.Name];

    public static void Write(BoundJob job, FinishedFolder folder, CancellationToken stop)
    {
        // The samples of an optimisation are its candidates, and it keeps only the best.
        if (job.Variants.Sampler is not { } sampler || job.Envelope is not null || job.Candidates is not null)
        {
            return;
        }

        using ResultSet results = ResultSet.Open(folder.Path);
        var cases = new SampleCases(results, sampler.Settings, job.Layouts[0]);
        if (SampleJudge.ChecksGivenMember(job.Analysis))
        {
            ReliabilityTable.Write(job, cases, folder);
        }

        if (cases.Results.Count > 0)
        {
            FractileTable.Write(job, cases, folder, stop);
            ShareTable.Write(job, cases, folder, stop);
        }
    }
}
