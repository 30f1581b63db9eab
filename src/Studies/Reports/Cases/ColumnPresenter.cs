using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>Recomputes what is shown of a column.</summary>
internal static class ColumnPresenter
{
    private const string NoCurve = "The load-increment curve cannot be recomputed, because the results do not hold all of this "
        + "load. Run the job with 'curves: true' to store it.";

    private static readonly string[] EndMoments = ["My_top", "My_bottom", "Mz_top", "Mz_bottom"], MemberKeys =
        ["length", "supports"];

    public static void Column(Case shown, IBackend backend)
    {
        // The stored φef stands in for its derivation, which needs all of a member's actions.
        JobMap analysis = WithMemberData(shown.Job.Analysis.Without("actions", "combination"), shown.Row);
        analysis = analysis.Find("phi_ef") is null ? analysis.With("phi_ef", shown.Row["phi_ef"]) : analysis;
        shown.Method = shown.Variant.Show(analysis.Find("method")).ToLowerInvariant();
        AnalysisInput input = shown.Variant.Input(analysis);
        shown.Frame = new ColumnSettings(input.Settings, ColumnMethods.BindName(input)).Read(shown.Variant.Values);
        shown.Curve = StoredCurve(shown);
        if (shown.Method == "general")
        {
            General(shown, analysis, backend);
            return;
        }

        if (shown.Method == "en1994-simplified")
        {
            Composite(shown, analysis);
            return;
        }

        // Other checks than the section's may govern, so the ray bounds the stored utilisation from below.
        shown.Demand = DesignForces;
        SectionCases.Resist(shown, SectionCases.Flatten(shown, analysis, CodeUse.Column), backend);
        SectionCases.CheckOnRay(shown, used => analysis.Find("biaxial") is not null || used <= 1.001 * shown.Row["utilisation"]);
    }

    /// <summary>A length or supports that the job leaves out have come with the member.</summary>
    public static JobMap WithMemberData(JobMap column, ResultRow row) => MemberKeys
        .Where(key => column.Find(key) is null && row.Table.Position(key) >= 0)
        .Aggregate(column, (fed, key) => fed.With(key, $"={key}"));

    /// <summary>The load as far as the row holds it, which is without any line load.</summary>
    public static JobMap StoredLoad(ResultRow row, Forces forces, JobMap empty) => double.IsNaN(row["My_top_kNm"])
        ? empty.With("N", forces.N).With("My", forces.My).With("Mz", forces.Mz)
        : EndMoments.Aggregate(empty.With("N", forces.N), (load, key) => load.With(key, row[$"{key}_kNm"]));

    public static Forces? Moments(ResultRow row, string stage)
    {
        (double my, double mz) = (row[$"My_{stage}_kNm"], row[$"Mz_{stage}_kNm"]);
        static double OrZero(double moment) => double.IsNaN(moment) ? 0 : moment;
        bool buckles = (double.IsNaN(my) && !double.IsNaN(row["l0_y_mm"])) || (double.IsNaN(mz) && !double.IsNaN(row["l0_z_mm"]));
        return double.IsNaN(double.MaxNumber(my, mz)) || buckles ? null : new Forces(row["N_kN"], OrZero(my), OrZero(mz));
    }

    /// <summary>Null for a column that buckles.</summary>
    private static Forces? DesignForces(ResultRow row) => Moments(row, "Ed");

    private static void General(Case shown, JobMap analysis, IBackend backend)
    {
        ResultRow row = shown.Row;
        ColumnAnalysis Bind(JobMap load) =>
            new(shown.Variant.Input(analysis.With("curves", "true").With("loads", new JobList(load.Place, [load]))));
        ColumnAnalysis column =
            Bind(shown.Variant.InlineLoad() ?? StoredLoad(row, row.Forces ?? default, new JobMap(analysis.Place, [])));
        shown.Demand = _ => null;
        PreparedSection section = column.SectionOf(shown.Variant.Values);
        var limit = new Forces(row["N_ult_kN"], row["My_ult_kNm"], row["Mz_ult_kNm"]);
        StrainState? StateOf(FlatSection? flat) => flat is not null && row.Plane is { } plane
            ? StrainState.Of(flat, plane, limit, "The most strained section at the limit load.", backend)
            : null;

        // The limit is that of the weaker age, which is the one whose laws give the stored forces.
        StrainState? state = StateOf(section.ForStrains) ?? StateOf(section.BeforeCreep);
        SectionCases.Resist(shown, state?.Flat ?? section.ForStrains!, backend);
        shown.State = state;
        if (row.Plane is not null && state is null)
        {
            SectionCases.Disagree(shown);
        }

        if (shown.Curve is null && row["load_factor"] > 0)
        {
            CurvePoint[] curve = CurvePoint.Of(shown.Variant.Run(column, backend)[1]);
            shown.Curve = Reaches(curve, row) ? curve : null;
            shown.Notes.AddRange(shown.Curve is null ? [NoCurve] : []);
        }
    }

    /// <summary>
    /// A line load may have changed the shear or the confinement, so the resistance is held against the stored one.
    /// </summary>
    private static void Composite(Case shown, JobMap analysis)
    {
        ResultRow row = shown.Row;
        if (double.IsNaN(row["N_pl_Rd_kN"]))
        {
            return;
        }

        MomentLine Line(string axis) => new(row[$"M{axis}_bottom_kNm"], row[$"M{axis}_top_kNm"], 0);
        CompositeResistance resistance = new SimplifiedCheck(new CompositeColumn(
            new CompositeSection(shown.Section!, shown.Job.Code!), shown.Frame!.Value, new(row["N_kN"], Line("y"), Line("z")),
            row["phi_ef"], new SimplifiedSettings(shown.Variant.Input(analysis).Settings).Read(shown.Variant.Values))).Resistance;
        bool Differs(PlasticCurve curve, string axis) =>
            Math.Abs(curve.Largest / Math.Abs(row[$"M{axis}_max_Rd_kNm"]) - 1) > 1e-4;
        if (Differs(resistance.AboutY, "y") || Differs(resistance.AboutZ, "z"))
        {
            SectionCases.Disagree(shown);
            return;
        }

        shown.Composite = row["favourable_N_share"] is > 0 and var share ? resistance with { AxialShare = share } : resistance;
    }

    /// <summary>Curves name no member, so loads of one name are told apart by their limit load.</summary>
    private static CurvePoint[]? StoredCurve(Case shown)
    {
        List<List<CurvePoint>> curves = [];
        foreach (ResultRow point in shown.Related.GetValueOrDefault("curves", []))
        {
            curves.AddRange(point["point"] == 0 || curves.Count == 0 ? [[]] : []);
            curves[^1].Add(new CurvePoint(point.Result));
        }

        return double.IsNaN(shown.Row["load_factor"])
            ? curves is [var only] ? [.. only] : null
            : curves.Find(curve => Reaches(curve, shown.Row))?.ToArray();
    }

    private static bool Reaches(IReadOnlyList<CurvePoint> curve, ResultRow row) => curve.Count > 1
        && Math.Abs(curve.Max(point => point["load_factor"]) / row["load_factor"] - 1) < (row.Plane is null ? 0.05 : 1e-3);
}
