using System.Runtime.InteropServices;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Columns;

/// <summary>Traces columns from zero load on every mesh: the slow way, which takes any column. For one thread.</summary>
/// <param name="backend">Runs the kernels.</param>
/// <param name="firstMesh">Skips the coarsest meshes, to get a reference solution.</param>
internal sealed class ColumnTracer(IBackend backend, int firstMesh)
{
    private readonly ProblemSet _problems = new(backend);
    private readonly List<Search> _open = [];

    /// <summary>Fills in some of the <paramref name="limits"/>, by their positions.</summary>
    public void Solve(Span<ColumnLimit> limits, List<int> which)
    {
        foreach (int index in which)
        {
            ref ColumnLimit limit = ref limits[index];
            limit.Outcome = Outcome.Unconverged;
            limit.State = default;
            int mesh = Math.Max(firstMesh, MeshRefinement.FirstMesh(limit.Trial.Column));
            _open.Add(new Search { Limit = index, Refinement = new MeshRefinement(mesh) });
        }

        while (_open.Count > 0)
        {
            TraceOnce(limits);
        }

        foreach (int index in which)
        {
            if (limits[index] is { Trial.ClosingForce: > 0, State.Factor: 0 })
            {
                limits[index].SetHinge();
            }
        }
    }

    /// <summary>Takes in a solution, and moves the search on to the next mesh or the other kernel.</summary>
    private static bool Settles(ref Search search, ref ColumnLimit limit)
    {
        var end = (ColumnEnd)search.Problem[ColumnOutput.End];
        ColumnState state = limit.Trial.State(search.Problem, 0);
        state = limit.Trial.CarriesNothing(state) ? default : state;
        if (limit.Trial.Stepping == Stepping.ArcLength && (end == ColumnEnd.Unconverged || state.Factor == 0))
        {
            limit.Trial = limit.Trial with { Stepping = Stepping.Load };
            return false;
        }

        if (end == ColumnEnd.Unconverged)
        {
            search.Refinement.Skip();
            return false;
        }

        int stations = search.Refinement.Stations;
        if (!search.Refinement.Settles(limit.Trial, search.Problem, state.Factor))
        {
            return false;
        }

        limit.SetSolved(end, state, stations);
        return true;
    }

    private void TraceOnce(Span<ColumnLimit> limits)
    {
        Span<Search> open = CollectionsMarshal.AsSpan(_open);
        _problems.Clear();
        foreach (ref Search search in open)
        {
            search.Problem = limits[search.Limit].Trial.Queue(_problems, search.Refinement.Stations);
        }

        _problems.Solve();
        int kept = 0;
        foreach (ref Search search in open)
        {
            if (!Settles(ref search, ref limits[search.Limit]) && !search.Refinement.IsExhausted)
            {
                open[kept++] = search;
            }
        }

        CollectionsMarshal.SetCount(_open, kept);
    }

    private struct Search
    {
        public int Limit;
        public MeshRefinement Refinement;
        public Problem Problem;
    }
}
