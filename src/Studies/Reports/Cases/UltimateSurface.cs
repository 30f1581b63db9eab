using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Interaction;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>The resistance of one section, cut as <c>kind: interaction</c> cuts it. A cut that fails is null.</summary>
internal sealed class UltimateSurface
{
    private const int Points = 144, Meridians = 24, Parallels = 18;

    private readonly IBackend _backend;
    private readonly Rays _rays;
    private readonly Diagrams _diagrams;

    private UltimateSurface(FlatSection flat, IBackend backend)
    {
        (Flat, _backend, _rays) = (flat, backend, new Rays(backend));
        _diagrams = new Diagrams(backend, _rays);
        _rays.FindAxialRanges([flat]);
    }

    public FlatSection Flat { get; }

    /// <summary>Null for a section whose laws never fail.</summary>
    public static UltimateSurface? Of(FlatSection flat, IBackend backend) =>
        !flat.IsUnbounded && new UltimateSurface(flat, backend) is var surface
            && flat.AxialRange is not { Outcome: Outcome.Unconverged }
            ? surface
            : null;

    /// <summary>The closed N-M curve in the direction of the load's moment.</summary>
    public Forces[]? Meridian(Forces load) => Shoot(DiagramKind.AxialAndMoment, load, Points)?[0];

    /// <summary>The My-Mz contour at the load's axial force.</summary>
    public Forces[]? Contour(Forces load) => Shoot(DiagramKind.Contour, load, Points)?[0];

    /// <summary>Meridians with the same number of points each.</summary>
    public Forces[][]? Grid() => Shoot(DiagramKind.Surface, default, Parallels);

    /// <summary>The ultimate state on the ray from zero through the load, and the load's utilisation.</summary>
    public (StrainState? State, double Utilisation) OnRay(Forces load, string caption)
    {
        if (load == default)
        {
            return (null, 0);
        }

        (RayHit hit, double utilisation) = Check(Flat.ToKernel(load));

        // With a held neutral axis the plane also gives the moment of the restraint.
        Forces? resisted = Flat.Held == default && !Flat.IsReduced
            ? Flat.ToForces(hit.Factor * Flat.ToKernel(load))
            : null;
        caption += Flat.IsReduced ? " Its stresses and forces are nominal, before φ and the cap on compression." : "";
        bool hasPlane = hit is { Found: true, Factor: > 0 } && !Flat.IsPlastic && !Flat.IsEndless(hit.Plane);
        return (
            hasPlane
                ? StrainState.Of(
                    Flat, Flat.ToPlane(hit.Plane), resisted, $"{caption} Governing limit: {Flat.LimitName(hit.Governing)}.",
                    _backend)
                : null,
            utilisation);
    }

    private (RayHit Hit, double Utilisation) Check(SectionVector load)
    {
        _rays.Clear();
        _rays.Add(Flat, default, load);
        _rays.Solve();
        if (Flat.NeedsLoad || (Flat.HasFreeStrain && !_rays[0].Found))
        {
            Chord chord = new Chords(_backend).Cut(Flat, default, load);
            return (chord.EntryGoverns ? chord.Entry : chord.Exit, chord.LiesAhead ? chord.Utilisation : double.NaN);
        }

        return (_rays[0], _rays[0].Found ? 1 / _rays[0].Factor : double.NaN);
    }

    /// <summary>Rays at equal turns only, since locating corners takes ten times as long.</summary>
    private Forces[][]? Shoot(DiagramKind kind, Forces load, int steps)
    {
        // With a held neutral axis there is only the curve for the axis of bending.
        bool isAboutThatAxis = kind == DiagramKind.AxialAndMoment && Flat.Free(load.UnitMoment) == load.UnitMoment;
        if (Flat.Held != default && !isAboutThatAxis)
        {
            return null;
        }

        SurfaceCut[] cuts = Array.ConvertAll(_diagrams.Cuts(kind, Flat, load, Meridians) ?? [], each => each.Cut);
        _rays.Clear();
        (SectionVector Start, SectionVector Direction, int Ray)[][] rays =
            Array.ConvertAll(cuts, cut => Enumerable.Range(0, steps + 1)
            .Select(step => Point.Direction(cut.Sweep * step / steps)).Select(turn => turn.Y * cut.First + turn.Z * cut.Second)
            .Select(direction => (cut.Start, direction, _rays.Add(Flat, cut.Start, direction))).ToArray());
        _rays.Solve();
        return cuts.Length > 0 && rays.SelectMany(line => line).All(each => _rays[each.Ray].Found)
            ? Array.ConvertAll(rays, line =>
                Array.ConvertAll(line, each => Flat.ToForces(each.Start + _rays[each.Ray].Factor * each.Direction)))
            : null;
    }
}
