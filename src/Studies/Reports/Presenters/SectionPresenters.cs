using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Mechanics;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;

namespace GpuSections.Studies.Reports.Presenters;

/// <summary>Shows a case within the resistance of its section.</summary>
internal abstract class SurfacePresenter : Presenter
{
    protected static FlatSection Flatten(Case shown, CodeUse use = CodeUse.Section) =>
        new FlatSections(shown.Variant.Sections, shown.Rerun!.Input.Settings, LawUse.Ultimate, use)
            .Flatten(shown.Section!, shown.Variant.Values);

    protected static void Resist(Case shown, FlatSection flat, IBackend backend)
    {
        shown.Flat = flat;
        shown.Surface = UltimateSurface.Of(flat, backend);
    }

    /// <summary>
    /// Takes the ultimate state of the design forces, and drops a surface that contradicts the stored utilisation.
    /// </summary>
    protected static void CheckOnRay(Case shown, Func<double, double, bool> fitsStored)
    {
        double stored = shown.Row[Fields.Utilisation];
        if (shown.Surface is { } surface && shown.Demand(shown.Row) is { } demand && double.IsFinite(stored))
        {
            (shown.State, double utilisation) =
                surface.OnRay(demand, "The ultimate strain plane on the ray from zero through the design forces.");
            shown.IsOnRay = true;
            if (!fitsStored(utilisation, stored))
            {
                shown.Disagree();
            }
        }
    }

    protected override Diagram?[] Diagrams(Case shown, IEnumerable<Case> others) =>
        [CaseDiagrams.Interaction(shown, others), CaseDiagrams.Contour(shown)];
}

/// <summary>For the kinds that store a strain plane with its forces.</summary>
internal sealed class PlanePresenter(string caption) : SurfacePresenter
{
    protected override void Complete(Case shown, IBackend backend)
    {
        if (shown.Job.Analysis.Find("radius") is not null)
        {
            shown.Notes.Add("The strains of a curved member follow a hyperbola, which is not drawn.");
            return;
        }

        Resist(shown, Flatten(shown), backend);
        if (shown.Row.Plane is { } plane
            && (shown.State = StrainState.Of(shown.Flat!, plane, shown.Row.Forces, caption, backend)) is null)
        {
            shown.Disagree();
        }
    }
}

internal sealed class ResistancePresenter : SurfacePresenter
{
    /// <summary>Ten times the accuracy of a resistance.</summary>
    private const double Agreement = 1e-3;

    protected override void Complete(Case shown, IBackend backend)
    {
        if (shown.Rerun!.Steps.Solved is not FlatSection flat)
        {
            return;
        }

        Resist(shown, flat, backend);
        if (flat.Held != default)
        {
            shown.Demand = row => row.Forces is { } load ? flat.Free(load) : null;
            shown.Notes.Add(
                "The neutral axis is held parallel to the axis of bending. A restraint must take the other moment.");
        }

        CheckOnRay(shown, (used, stored) => Math.Abs(used - stored) <= Agreement * used);
    }
}

internal sealed class InteractionPresenter : SurfacePresenter
{
    public InteractionPresenter() => Unread = [Curves];

    protected override void Complete(Case shown, IBackend backend)
    {
        Resist(shown, Flatten(shown), backend);

        // Without an axial force, a row most often gives only the direction of the moment.
        shown.Demand = row => row.Forces is { N: not 0 } load && (load.My != 0 || load.Mz != 0) ? load : null;
    }
}

internal sealed class MomentCurvaturePresenter : SurfacePresenter
{
    public MomentCurvaturePresenter() => Unread = [Curves];

    protected override void Complete(Case shown, IBackend backend)
    {
        shown.Flat = Flatten(shown);
        shown.Curve = shown.Row.Status == "ok" ? shown.Rerun!.Run(backend)[1] : null;
        if (shown.Curve is [.., { Plane: { } plane } end])
        {
            shown.State =
                StrainState.Of(shown.Flat, plane, end.Forces, "The strain plane at the end of the curve.", backend);
        }
    }

    protected override Diagram?[] Diagrams(Case shown, IEnumerable<Case> others) =>
        [SectionDiagrams.MomentCurvature(shown)];
}

internal sealed class PropertiesPresenter : Presenter
{
    public PropertiesPresenter() => Drawn = [PropertiesAnalysis.KernsTable];

    protected override Diagram?[] Diagrams(Case shown, IEnumerable<Case> others) => [SectionDiagrams.Kerns(shown)];
}
