using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Presenters.Composite;
using GpuSections.Studies.Reports.Rows;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Studies.Reports.Presenters;

internal sealed class ColumnPresenter : SurfacePresenter
{
    /// <summary>How far the utilisation on the ray may exceed the stored one, as a factor.</summary>
    private const double MostOnRay = 1.001;

    /// <summary>
    /// The share by which the peak of a curve may miss the limit load, and that for a path which only nears its limit.
    /// </summary>
    private const double PeakAgreement = 1e-3, AsymptoteAgreement = 0.05;

    private const string NoCurve = "The load-increment curve cannot be recomputed, because the results do not hold "
        + "all of this load. Run the job with 'curves: true' to store it.";

    private static readonly string[] MemberKeys = ["length", "supports"];

    public ColumnPresenter() => Drawn = [Curves];

    /// <summary>A length or supports that the job leaves out have come with the member.</summary>
    public static JobMap WithMemberData(JobMap column, ResultRow row) => MemberKeys
        .Where(key => column.Find(key) is null && row.Table.Position(key) >= 0)
        .Aggregate(column, (fed, key) => fed.With(key, $"={key}"));

    protected override JobMap AnalysisOf(Case shown) => WithMemberData(shown.Job.Analysis, shown.Row);

    protected override void Complete(Case shown, IBackend backend)
    {
        shown.IsColumn = true;
        shown.Curve = StoredCurve(shown);
        PreparedSection section = ((ColumnAnalysis)shown.Rerun!.Analysis).SectionOf(shown.Variant.Values);
        switch (section.Method)
        {
            case GeneralColumnMethod:
                CompleteTrace(shown, section, backend);
                break;
            case CodeColumnMethod:
                // Other checks than the section's may govern, so the ray bounds the stored utilisation from below.
                shown.Demand = row => CaseDiagrams.Moments(row, MEd);
                Resist(shown, Flatten(shown, CodeUse.Column), backend);
                CheckOnRay(
                    shown,
                    (used, stored) => shown.Job.Analysis.Find("biaxial") is not null || used <= MostOnRay * stored);
                break;
            default:
                PlasticCurves.Check(shown);
                break;
        }
    }

    protected override Diagram?[] Diagrams(Case shown, IEnumerable<Case> others) =>
    [
        .. base.Diagrams(shown, others), CaseDiagrams.Deflection(shown), PlasticCurves.About(shown, Axis.Y),
        PlasticCurves.About(shown, Axis.Z),
    ];

    private void CompleteTrace(Case shown, PreparedSection section, IBackend backend)
    {
        ResultRow row = shown.Row;
        shown.IsTraced = true;
        shown.Demand = _ => null;
        var limit = new Forces(row[NUlt], row[MyUlt], row[MzUlt]);
        StrainState? StateOf(FlatSection? flat) => flat is not null && row.Plane is { } plane
            ? StrainState.Of(flat, plane, limit, "The most strained section at the limit load.", backend)
            : null;

        // The limit is that of the weaker age, which is the one whose laws give the stored forces.
        shown.State = StateOf(section.ForStrains) ?? StateOf(section.BeforeCreep);
        Resist(shown, shown.State?.Flat ?? section.ForStrains!, backend);
        if (row.Plane is not null && shown.State is null)
        {
            shown.Disagree();
        }

        if (shown.Curve is null && row[LoadFactor] > 0)
        {
            ResultRow[] curve = new Rerun(shown.Variant, AnalysisOf(shown).With("curves", "true")).Run(backend)[1];
            shown.Curve = Reaches(curve, row) ? curve : null;
            if (shown.Curve is null)
            {
                shown.Notes.Add(NoCurve);
            }
        }
    }

    /// <summary>Curves name no member, so loads of one name are told apart by their limit load.</summary>
    private static ResultRow[]? StoredCurve(Case shown)
    {
        int started = 0;
        ResultRow[][] curves =
        [
            .. shown.Related.GetValueOrDefault(Curves, [])
                .GroupBy(point => started += point[Fields.Point] == 0 ? 1 : 0, (_, points) => points.ToArray()),
        ];
        if (double.IsNaN(shown.Row[LoadFactor]))
        {
            return curves is [var only] ? only : null;
        }

        return Array.Find(curves, curve => Reaches(curve, shown.Row));
    }

    private static bool Reaches(ResultRow[] curve, ResultRow row) => curve.Length > 1
        && Math.Abs(curve.Max(point => point[LoadFactor]) / row[LoadFactor] - 1)
            < (row.Plane is null ? AsymptoteAgreement : PeakAgreement);
}
