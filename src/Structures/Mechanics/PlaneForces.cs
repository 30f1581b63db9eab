using System.Runtime.CompilerServices;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Mechanics;

/// <summary>Neighbouring planes of one section, up to but without <paramref name="End"/>.</summary>
internal readonly record struct SectionRun(FlatSection Section, int End);

/// <summary>Many strain planes, or their forces, in the user's terms and with one span for each component.</summary>
internal readonly ref struct Components(Span<double> axial, Span<double> aboutY, Span<double> aboutZ)
{
    public Span<double> Axial { get; } = axial;

    public Span<double> AboutY { get; } = aboutY;

    public Span<double> AboutZ { get; } = aboutZ;
}

/// <summary>Integrates whole columns of strain planes. For one thread.</summary>
internal sealed class PlaneForces(IBackend backend)
{
    private readonly ProblemSet _problems = new(backend);
    private readonly List<(FlatSection Section, int First, int Count, Batch Batch, int Problem)> _queued = [];

    /// <summary><paramref name="withinLimits"/> gets 1 or 0.</summary>
    public void Integrate(ReadOnlySpan<SectionRun> runs, Components planes, Components forces, Span<double> withinLimits)
    {
        (int next, int room) = (0, backend.GroupSize);
        foreach ((FlatSection section, int end) in runs)
        {
            while (next < end)
            {
                int count = Math.Min(end - next, room);
                Queue(section, next, count, planes);
                (next, room) = (next + count, room - count);
                if (room == 0)
                {
                    Solve(forces, withinLimits);
                    room = backend.GroupSize;
                }
            }
        }

        Solve(forces, withinLimits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Queue(FlatSection section, int first, int count, Components planes)
    {
        Batch batch = _problems.BatchFor(PlaneKernel.Setup, section.Table.Layout);
        int problem = batch.Reserve(section.Table, count), quantities = batch.Setup.Inputs;
        _queued.Add((section, first, count, batch, problem));
        Span<double> inputs = batch.Inputs;
        for (int row = first; row < first + count; row++)
        {
            int at = Batch.Start(problem++, quantities);
            (inputs[at], inputs[at + Batch.Block], inputs[at + 2 * Batch.Block]) =
                section.ToKernel(new StrainField(planes.Axial[row], planes.AboutY[row], planes.AboutZ[row]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(Components forces, Span<double> withinLimits)
    {
        _problems.Solve();
        foreach ((FlatSection section, int first, int count, Batch batch, int problem) in _queued)
        {
            for (int row = first; row < first + count; row++)
            {
                Problem solved = batch.ProblemAt(problem + row - first);
                (forces.Axial[row], forces.AboutY[row], forces.AboutZ[row]) =
                    section.ToForces(SectionVector.Of(solved, PlaneKernel.Forces));
                withinLimits[row] = Convert.ToInt32(solved[PlaneKernel.Usage] <= Equilibrium.MostUsage);
            }
        }

        _problems.Clear();
        _queued.Clear();
    }
}
