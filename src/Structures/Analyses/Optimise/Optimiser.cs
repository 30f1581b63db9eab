using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>Searches for many members side by side, on one thread.</summary>
internal sealed class Optimiser(OptimiseAnalysis analysis, IBackend backend) : IAnalysisRunner
{
    /// <summary>A search keeps a few numbers for each candidate.</summary>
    private const int MostCandidatesInFlight = 4_000_000;

    private readonly CheckQueue _queue = analysis.Checker.CreateQueue(backend);
    private readonly VariantCache<Candidate> _cache =
        analysis.Sections.CreateCache(analysis.Prepare, analysis.Checker.Parameters.Union(analysis.Gate.Parameters));

    public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
    {
        OptimiseResults results = analysis.Results;
        IEnumerable<Pause> Question(MemberSearch search) => search.Run(results.HasFront, analysis.Types is not null);
        foreach (MemberSearch search in Search(variants, Enumerable.Range(loads.First, loads.Count), Question))
        {
            results.Add(tables, search);
            analysis.WarnOfInvalid(search);
        }
    }

    public MemberCandidates CandidatesOf(VariantBatch candidates, int member) => new(analysis, candidates, _cache, member);

    /// <summary>Puts a question to some members, and yields them in order once it is answered.</summary>
    public IEnumerable<MemberSearch> Search(
        VariantBatch candidates, IEnumerable<int> members, Func<MemberSearch, IEnumerable<Pause>> question)
    {
        foreach (int[] some in members.Chunk(Math.Clamp(MostCandidatesInFlight / candidates.Count, 1, backend.GroupSize / 4)))
        {
            MemberSearch[] searches =
                Array.ConvertAll(some, member => new MemberSearch(CandidatesOf(candidates, member), _queue));
            _queue.Run(searches.Select(question));
            foreach (MemberSearch search in searches)
            {
                yield return search;
            }
        }
    }
}
