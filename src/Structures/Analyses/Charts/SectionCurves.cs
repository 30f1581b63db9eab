using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Interaction;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>Cuts through the ultimate surfaces of sections, as curves of a chart.</summary>
internal sealed class SectionCurves(AnalysisInput input)
{
    private const string Beyond = "The section does not resist this axial force.";

    private readonly FlatSections _flat = Layouts(input, LawUse.Ultimate);

    /// <summary>With the job's <c>limits</c>, but without the <c>phi_ef</c> of the columns in the same book.</summary>
    public static FlatSections Layouts(AnalysisInput input, LawUse use) =>
        new(input.Sections, input.Settings.Only(Limits.Key), use);

    /// <summary><paramref name="turns"/> are in degrees from the first direction of each cut.</summary>
    public static CurveSample[][] Trace(
        IBackend backend, DiagramKind kind, (FlatSection Section, Forces Load)[] curves, (double From, double To) turns,
        Func<Forces, (double, double)> view, Func<SurfaceCut, SurfaceCut>? shape = null)
    {
        var rays = new Rays(backend);
        var diagrams = new Diagrams(backend, rays);
        rays.FindAxialRanges(curves.Select(curve => curve.Section));
        var found = Array.ConvertAll(curves, curve => diagrams.Cuts(kind, curve.Section, curve.Load, 0));
        SurfaceCut?[] cuts = [.. found.Select(each => each is [var (cut, _)] ? shape?.Invoke(cut) ?? cut : null)];
        CurveSample Missing(int curve) => CurveSample.Failed(
            found[curve] is null ? Outcome.Unconverged : Outcome.NoSolution,
            curves[curve].Section.NeedsLoad && kind == DiagramKind.AxialAndMoment ? Reasons.OffThePlane : Beyond);

        CurveSample[] Sample((int Curve, double At)[] points)
        {
            rays.Clear();
            SectionVector Direction(SurfaceCut cut, double turn) =>
                Point.Direction(turn).Y * cut.First + Point.Direction(turn).Z * cut.Second;
            int[] shot = [.. points.Select(each =>
                cuts[each.Curve] is { } cut ? rays.Add(cut.Section, cut.Start, Direction(cut, each.At)) : -1)];
            rays.Solve();
            return [.. points.Zip(shot, (each, ray) => cuts[each.Curve] is not { } cut
                ? Missing(each.Curve)
                : rays[ray].Found
                    ? new CurveSample(cut.Section.ToForces(cut.Start + rays[ray].Factor * Direction(cut, each.At)))
                    : CurveSample.Failed(Outcome.Unconverged, ""))];
        }

        return CurveTracer.Fine.Trace(curves.Length, turns.From, turns.To, Sample, view);
    }

    /// <exception cref="InputException">A law does not suit the limits.</exception>
    public FlatSection Flatten(Section section, double[] variant)
    {
        FlatSection flat = _flat.Flatten(section, variant);
        return Array.Find(flat.Zones, zone => zone.IsUnbounded) is { } endless
            ? throw _flat.Fault(endless.Material, "an elastic law has no strength, so the chart has no end. Give another law.")
            : flat;
    }
}
