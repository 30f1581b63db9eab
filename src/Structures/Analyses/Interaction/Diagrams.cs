using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Analyses.Interaction;

internal enum DiagramKind
{
    AxialAndMoment,
    Contour,
    Surface,
}

/// <summary>Chooses the cuts through the ultimate surface that make up a diagram. For one thread.</summary>
internal sealed class Diagrams(IBackend backend, Rays rays)
{
    private readonly ProblemSet _problems = new(backend);

    /// <summary>
    /// Each cut with its moment's direction in degrees; none where the diagram is empty. The section has its axial range.
    /// </summary>
    public (SurfaceCut Cut, double Angle)[] Cuts(DiagramKind kind, FlatSection section, Forces load, int angles)
    {
        AxialRange range = section.AxialRange!.Value;
        Triad compression = section.ToKernel(new Forces(range.Compression, 0, 0)),
            tension = section.ToKernel(new Forces(range.Tension, 0, 0));
        if (kind == DiagramKind.AxialAndMoment)
        {
            Forces moment = load.UnitMoment;
            double angle = 180 * double.Atan2Pi(moment.Mz, moment.My);
            return range.Compression < range.Tension ? [(Between(section, compression, tension, moment, 360), angle)] : [];
        }

        (Triad squashed, Triad stretched) = UniformStrains(section);
        if (kind == DiagramKind.Surface)
        {
            return
            [
                .. Enumerable.Range(0, angles).Select(index => 360.0 * index / angles).Select(angle =>
                    (Between(section, squashed, stretched, Moment(Point.Direction(angle)), 180), angle)),
            ];
        }

        // Near the ends of an unsymmetric section's range, the contour no longer goes round zero moment.
        double margin = 0.01 * (range.Tension - range.Compression),
            share = (1e3 * load.N - squashed.Axial) / (stretched.Axial - squashed.Axial);
        bool aroundZero = load.N > range.Compression + margin && load.N < range.Tension - margin;
        Triad start = aroundZero ? section.ToKernel(new Forces(load.N, 0, 0)) : squashed + share * (stretched - squashed);
        var contour =
            new SurfaceCut(section, start, section.ToKernel(new Forces(0, 1, 0)), section.ToKernel(new Forces(0, 0, 1)), 360);
        return aroundZero || share is >= 0 and <= 1 ? [(contour, double.NaN)] : [];
    }

    private static Forces Moment(Point direction) => new(0, direction.Y, direction.Z);

    /// <summary>
    /// The cut through two points of the surface and a moment, which is scaled so that equal turns spread the points evenly.
    /// </summary>
    private SurfaceCut Between(FlatSection section, Triad compression, Triad tension, Forces moment, double sweep)
    {
        Triad middle = 0.5 * (compression + tension), across = section.ToKernel(moment);
        rays.Clear();
        rays.Add(section, middle, across);
        rays.Add(section, middle, -1 * across);
        rays.Solve();
        return new SurfaceCut(
            section, middle, compression - middle, Math.Max((rays[0].Factor + rays[1].Factor) / 2, 1e-9) * across, sweep);
    }

    private (Triad Squashed, Triad Stretched) UniformStrains(FlatSection section)
    {
        (Problem Down, Problem Up) Integrate(double down, double up)
        {
            _problems.Clear();
            (Problem, Problem) both = (_problems.Add(PlaneKernel.Setup, section.Table, -down, 0, 0),
                _problems.Add(PlaneKernel.Setup, section.Table, up, 0, 0));
            _problems.Solve();
            return both;
        }

        (Problem down, Problem up) = Integrate(1, 1);
        static double Ultimate(Problem unit) => Math.Min(1 / Math.Abs(unit[PlaneKernel.Usage]), Scale.EndlessStrain);
        (down, up) = Integrate(Ultimate(down), Ultimate(up));
        return (Triad.Of(down, PlaneKernel.Forces), Triad.Of(up, PlaneKernel.Forces));
    }
}
