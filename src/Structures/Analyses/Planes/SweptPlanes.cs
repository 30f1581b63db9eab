using System.Runtime.InteropServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Planes;

/// <summary>
/// Runs a sweep of one plane column by column, since the way row by row costs several times as much as the kernel. A batch
/// that holds an invalid variant is left to that way.
/// </summary>
/// <param name="values">The plane's three values; null for one that is left out.</param>
/// <param name="load">Its name.</param>
/// <param name="sections">For this thread.</param>
/// <param name="columns">Those of the plane, of the forces, and <c>within_limits</c>.</param>
/// <param name="backend">Runs the kernel.</param>
/// <param name="byRow">The usual runner.</param>
internal sealed class SweptPlanes(
    IReadOnlyList<NumberSetting?> values, string load, VariantCache<FlatSection> sections, ResultColumn[] columns,
    IBackend backend, IAnalysisRunner byRow) : IAnalysisRunner
{
    private readonly PlaneForces _forces = new(backend);
    private readonly List<SectionRun> _runs = [];

    public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
    {
        ResultRows rows = tables[0];
        if (rows.Count == 0 && FindSections(variants))
        {
            rows.AddEach(variants.Count, load);
            Span<double> Column(int index) => rows.Cells(columns[index]);
            if (Read(0, variants, Column(0)) && Read(1, variants, Column(1)) && Read(2, variants, Column(2)))
            {
                _forces.Integrate(
                    CollectionsMarshal.AsSpan(_runs), new(Column(0), Column(1), Column(2)), new(Column(3), Column(4), Column(5)),
                    Column(6));
                return;
            }

            rows.Clear();
        }

        byRow.Run(variants, loads, tables);
    }

    private bool Read(int value, VariantBatch variants, Span<double> column)
    {
        if (values[value] is { } setting)
        {
            return setting.TryReadAll(variants, column);
        }

        column.Clear();
        return true;
    }

    private bool FindSections(VariantBatch variants)
    {
        _runs.Clear();
        for (int first = 0; first < variants.Count; first = _runs[^1].End)
        {
            if (!sections.TryGet(variants[first], out FlatSection? section, out _))
            {
                return false;
            }

            _runs.Add(new SectionRun(section, sections.EndOfRun(variants, first)));
        }

        return true;
    }
}
