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
    private readonly Chords _chords = new(backend);

    /// <summary>
    /// Each cut with its moment's direction in degrees; none where the diagram is empty, and null if a search fails.
    /// The section has its axial range.
    /// </summary>
    public (SurfaceCut Cut, double Angle)[]? Cuts(DiagramKind kind, FlatSection section, Forces load, int angles)
    {
        if (section.AxialRange!.Value.Outcome == Outcome.Unconverged)
        {
            return null;
        }

        UniformStates.Find(_problems, [section]);
        (SectionVector squashed, _, SectionVector stretched) = section.Uniform!;
        return kind switch
        {
            DiagramKind.AxialAndMoment => AxialAndMoment(section, load.UnitMoment),
            DiagramKind.Contour => Contour(section, load.N),
            _ =>
            [
                .. Enumerable.Range(0, angles).Select(index => 360.0 * index / angles).Select(angle =>
                    (Between(section, squashed, stretched, Moment(Point.Direction(angle)), 180), angle)),
            ],
        };
    }

    private static Forces Moment(Point direction) => new(0, direction.Y, direction.Z);

    /// <summary>
    /// The cut through two points of the surface and a moment, which is scaled so that equal turns spread the points evenly.
    /// </summary>
    private SurfaceCut Between(
        FlatSection section, SectionVector compression, SectionVector tension, Forces moment, double sweep)
    {
        SectionVector middle = 0.5 * (compression + tension), across = section.ToKernel(moment);
        rays.Clear();
        rays.Add(section, middle, across);
        rays.Add(section, middle, -1 * across);
        rays.Solve();
        return new SurfaceCut(
            section, middle, compression - middle, Math.Max((rays[0].Factor + rays[1].Factor) / 2, 1e-9) * across, sweep);
    }

    private (SurfaceCut, double)[]? AxialAndMoment(FlatSection section, Forces moment)
    {
        SectionVector Axial(double force) => section.ToKernel(new Forces(force, 0, 0));
        double angle = 180 * double.Atan2Pi(moment.Mz, moment.My);
        if (!section.NeedsLoad)
        {
            (_, double least, double most) = section.AxialRange!.Value;
            return least < most ? [(Between(section, Axial(least), Axial(most), moment, 360), angle)] : [];
        }

        // The axis of N may pass the diagram by, so the cut goes round a line beside it.
        (Outcome outcome, SectionVector middle) = _chords.Middle(section, default, Axial(1), section.ToKernel(moment));
        if (outcome != Outcome.Solved)
        {
            return outcome == Outcome.NoSolution ? [] : null;
        }

        Chord chord = _chords.Cut(section, middle, Axial(1));
        (SectionVector compression, SectionVector tension) =
            (middle + Axial(chord.Entry.Factor), middle + Axial(chord.Exit.Factor));
        return chord.Outcome == Outcome.Solved ? [(Between(section, compression, tension, moment, 360), angle)] : null;
    }

    private (SurfaceCut, double)[]? Contour(FlatSection section, double force)
    {
        SectionVector axial = section.ToKernel(new Forces(force, 0, 0));
        (SectionVector aboutY, SectionVector aboutZ) =
            (section.ToKernel(new Forces(0, 1, 0)), section.ToKernel(new Forces(0, 0, 1)));
        (SurfaceCut, double)[] Around(SectionVector start) => [(new(section, start, aboutY, aboutZ, 360), double.NaN)];

        // Near the ends of an unsymmetric section's range, the contour no longer goes round zero moment.
        AxialRange range = section.AxialRange!.Value;
        double margin = 0.01 * (range.Tension - range.Compression);
        if (!section.NeedsLoad && force > range.Compression + margin && force < range.Tension - margin)
        {
            return Around(axial);
        }

        // Under a softening law the surface reaches beyond the uniform strain at the limit.
        if (section.NeedsLoad || section.Softens)
        {
            (Outcome outcome, SectionVector middle) = _chords.Middle(section, axial, aboutY, aboutZ);
            return outcome == Outcome.Solved ? Around(middle) : outcome == Outcome.NoSolution ? [] : null;
        }

        (SectionVector squashed, _, SectionVector stretched) = section.Uniform!;
        double share = (1e3 * force - squashed.Axial) / (stretched.Axial - squashed.Axial);
        return share is >= 0 and <= 1 ? Around(squashed + share * (stretched - squashed)) : [];
    }
}
