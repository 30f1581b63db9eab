using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.MomentCurvature;
using GpuSections.Structures.Analyses.Resistance;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>Recomputes what is shown of the analyses of a section.</summary>
internal static class SectionCases
{
    public const string OnRay = "The ultimate strain plane on the ray from zero through the design forces.";

    private const string Disagrees =
        "The recomputed section does not give the stored result, so its strains and resistance are not drawn.";

    private const string HeldLevel =
        "The neutral axis is held parallel to the axis of bending. A restraint must take the other moment.";

    public static void Planes(Case shown, IBackend backend) => StoredPlane(shown, backend, "The given strain plane.");

    public static void Stresses(Case shown, IBackend backend)
    {
        if (shown.Job.Analysis.Find("radius") is null)
        {
            StoredPlane(shown, backend, "The strain plane under the load.");
        }
        else
        {
            shown.Notes.Add("The strains of a curved member follow a hyperbola, which is not drawn.");
        }
    }

    public static void Resistance(Case shown, IBackend backend)
    {
        var axes = ResistanceAnalysis.BindAxes(shown.Variant.Input(shown.Job.Analysis).Settings);
        FlatSection flat = Flatten(shown, shown.Job.Analysis, CodeUse.Section).Restrained(axes[shown.Variant.Values]);
        Resist(shown, flat, backend);
        if (flat.Held != default)
        {
            shown.Demand = row => row.Forces is { } load ? flat.Free(load) : null;
            shown.Notes.Add(HeldLevel);
        }

        CheckOnRay(shown, used => Math.Abs(used - shown.Row["utilisation"]) <= 1e-3 * used);
    }

    public static void Interaction(Case shown, IBackend backend)
    {
        Resist(shown, Flatten(shown, shown.Job.Analysis, CodeUse.Section), backend);

        // Without an axial force, a row most often gives only the direction of the moment.
        shown.Demand = row => row.Forces is { N: not 0 } load && (load.My != 0 || load.Mz != 0) ? load : null;
    }

    public static void MomentCurvature(Case shown, IBackend backend)
    {
        shown.Flat = Flatten(shown, shown.Job.Analysis, CodeUse.Section);
        if (shown.Row is not { Status: "ok", Forces: { } load })
        {
            return;
        }

        JobMap row = new JobMap(shown.Job.Tree.Place, []).With("N", load.N).With("My", load.My).With("Mz", load.Mz);
        JobMap analysis = shown.Job.Analysis.Without("actions", "combination").With("loads", new JobList(row.Place, [row]));
        shown.Curve = CurvePoint.Of(shown.Variant.Run(new MomentCurvatureAnalysis(shown.Variant.Input(analysis)), backend)[1]);
        shown.State = shown.Curve is [.., var end]
            ? StrainState.Of(shown.Flat, end.Plane, end.Forces, "The strain plane at the end of the curve.", backend)
            : null;
    }

    /// <summary>With creep from <c>time</c>, the stored values are the worse of two ages, and the later one is drawn.</summary>
    public static void Service(Case shown, IBackend backend)
    {
        if (shown.Row.Forces is not { } load || double.IsNaN(shown.Row["sigma_c_MPa"]))
        {
            return;
        }

        Section linear = shown.Section!.WithMaterials(material =>
            material with { Law = new Elastic(material.Grade!.E, material.Grade is RebarGrade) });
        double creep = shown.Variant.Input(shown.Job.Analysis).Settings.Has("phi_ef")
            ? FlatSections.BindCreep(shown.Variant.Input(shown.Job.Analysis).Settings)[shown.Variant.Values]
            : linear.Ageing?.Phi ?? 0;
        FlatSection flat = Flattening.Flatten(linear, Limits.OfLaws, creep, (_, problem) => new InputException(problem));
        var problems = new ProblemSet(backend);
        var state = Equilibrium.Queue(problems, flat, flat.ToKernel(load));
        problems.Solve();
        string caption = $"The cracked section under the load, with linear laws{(creep > 0 ? ", after creep" : "")}.";
        shown.State = state.Outcome == Outcome.Solved
            ? StrainState.Of(flat, flat.ToPlane(state.Plane), load, caption, backend)
            : null;
    }

    public static FlatSection Flatten(Case shown, JobMap analysis, CodeUse use) =>
        new FlatSections(shown.Variant.Sections, shown.Variant.Input(analysis).Settings, LawUse.Ultimate, use)
            .Flatten(shown.Section!, shown.Variant.Values);

    public static void Resist(Case shown, FlatSection flat, IBackend backend) =>
        (shown.Flat, shown.Surface) = (flat, UltimateSurface.Of(flat, backend));

    /// <summary>Takes the ultimate state of the design forces, and drops a surface that contradicts the stored row.</summary>
    public static void CheckOnRay(Case shown, Func<double, bool> fitsStored)
    {
        if (shown.Surface is { } surface && shown.Demand(shown.Row) is { } demand && double.IsFinite(shown.Row["utilisation"]))
        {
            (shown.State, double utilisation) = surface.OnRay(demand, OnRay);
            if (!fitsStored(utilisation))
            {
                Disagree(shown);
            }
        }
    }

    public static void Disagree(Case shown)
    {
        (shown.Flat, shown.Surface, shown.State) = (null, null, null);
        shown.Notes.Add(Disagrees);
    }

    private static void StoredPlane(Case shown, IBackend backend, string caption)
    {
        Resist(shown, Flatten(shown, shown.Job.Analysis, CodeUse.Section), backend);
        if (shown.Row.Plane is { } plane
            && (shown.State = StrainState.Of(shown.Flat!, plane, shown.Row.Forces, caption, backend)) is null)
        {
            Disagree(shown);
        }
    }
}
