using GpuSections.Contracts.Results;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Numerics;
using static GpuSections.Structures.Codes.En1994.Methods.SimplifiedFields;

namespace GpuSections.Structures.Codes.En1994.Curves;

/// <summary>The tables of <c>kind: column-curves</c>. <paramref name="curves"/> is null if no variant has points.</summary>
internal sealed class CurveTables(TableSchema results, TableSchema? curves)
{
    public static readonly Field Moment = new("M_Rd_kNm"), PlasticMoment = new("M_pl_N_Rd_kNm");
    public static readonly Field LimitedMoment = new("M_strain_limited_kNm"), InPlaneMoment = new("M_in_plane_kNm");

    private readonly ResultColumn _type = results.Share(ColumnFields.SectionType);
    private readonly ResultColumn _length = results.Add(Fields.Length, true, true);
    private readonly ResultColumn _lambdaY = results.Share(LambdaBar.Y), _lambdaZ = results.Share(LambdaBar.Z);
    private readonly ResultColumn _squash = results.Add(NPlRd);
    private readonly ResultColumn _plastic = results.Add(new("M_pl_Rd_kNm", MPlRd.Meaning, MPlRd.Formula));
    private readonly ResultColumn _alphaM = results.Share(AlphaM);
    private readonly ResultColumn _centric = results.Add(new("N_Rd_kN", "Resistance without moments", "N_{Rd}"), true);
    private readonly ResultColumn _chi =
        results.Add(new("chi_buckling", "Reduction factor", "χ = N_{Rd} / N_{pl,Rd}"), true);

    private readonly ResultColumn _curve = results.Share(Field.Text("buckling_curve", "European buckling curve"));
    private readonly ResultColumn _chiOfCurve = results.Add(new("chi_curve", "Its reduction factor", "χ"), true);
    private readonly ResultColumn _bow =
        results.Add(new("equivalent_bow_mm", "Bow with which the simplified method ends on that curve", "e_{0}"));

    private readonly ResultColumn _bowRatio =
        results.Add(new("equivalent_bow_ratio", "Length over that bow", "l / e_{0}"), true);

    private readonly PointResults? _points = curves is null ? null : new PointResults(curves);

    public void SetSection(ResultRows rows, int row, CompositeSection section)
    {
        rows.Set(row, _type, section.Form.Name);
        rows.Mark(row, section.Unfit is null ? RowStatus.Ok : RowStatus.OutOfScope, section.Unfit);
    }

    /// <summary><paramref name="limited"/> are the strain-limited moments of the section at the curve's points.</summary>
    public void Set(IReadOnlyList<ResultRows> tables, int row, CurveRequest request, ColumnCurve curve, double[] limited)
    {
        (ResultRows rows, SimplifiedCheck check) = (tables[0], request.Simplified(1, 0));
        CompositeAxis about = request.Axis == Axis.Y ? check.Y : check.Z;
        PlasticCurve plastic = request.Column.Section.Curve(request.Axis, Shares.Whole);
        double bow = request.EquivalentBow();
        rows.Set(row, _length, request.Column.Frame.Length);
        rows.Set(row, _lambdaY, check.Y.Lambda);
        rows.Set(row, _lambdaZ, check.Z.Lambda);
        rows.Set(row, _squash, -plastic.Squash);
        rows.Set(row, _plastic, plastic.PureMoment);
        rows.Set(row, _alphaM, check.Resistance.AlphaM);
        rows.Set(row, _centric, -curve.Centric);
        rows.Set(row, _chi, curve.Centric / plastic.Squash);
        rows.Set(row, _curve, about.Curve.Name);
        rows.Set(row, _chiOfCurve, about.Curve.Chi(about.Lambda));
        rows.Set(row, _bow, bow);
        rows.Set(row, _bowRatio, request.Column.Frame.Length / bow);

        string? outside = request.General is null ? check.OutOfScope : request.General.OutOfScope;
        string? note = request.General is null ? request.Column.Section.Note : request.General.NoteFor(null);
        rows.Mark(row, outside is null ? RowStatus.Ok : RowStatus.OutOfScope, outside ?? note);
        if (double.IsNaN(curve.Centric + curve.Points.Sum(point => point.Moment)))
        {
            Reasons.MarkFailure(rows, row, Outcome.Unconverged, "");
        }

        _points?.Add(tables, row, request, curve, limited);
    }

    private sealed class PointResults(TableSchema table)
    {
        private readonly PointFields _point = new(table);
        private readonly ResultColumn _n = table.Add(Fields.N), _m = table.Add(Moment);
        private readonly ResultColumn _nRelative = table.Number("n_d", yields: true), _mu = table.Number("mu_d", yields: true);
        private readonly ResultColumn _plastic = table.Add(PlasticMoment), _limited = table.Add(LimitedMoment);
        private readonly ResultColumn _inPlane = table.Add(InPlaneMoment), _factor = table.Number("simplified_factor");

        public void Add(IReadOnlyList<ResultRows> tables, int caseRow, CurveRequest request, ColumnCurve curve, double[] limited)
        {
            PlasticCurve plastic = request.Column.Section.Curve(request.Axis, Shares.Whole);
            ColumnFrame frame = request.Column.Frame with
            {
                Deflects = request.Axis == Axis.Y ? Deflects.AlongZ : Deflects.AlongY,
                Held = default,
            };
            CurveRequest inPlane = request with { Column = request.Column with { Frame = frame } };
            foreach ((int point, (double thrust, double moment)) in curve.Points.Index())
            {
                (ResultRows rows, int row) = (tables[1], _point.Add(tables[1], tables[0], caseRow, point));
                rows.Mark(row, tables[0].Statuses[caseRow], tables[0].Reasons[caseRow]);
                rows.Set(row, _n, NegativeZero.Clear(-thrust));
                rows.Set(row, _m, moment);
                rows.Set(row, _nRelative, thrust / plastic.Squash);
                rows.Set(row, _mu, moment / plastic.PureMoment);
                rows.Set(row, _plastic, plastic.Moment(thrust));
                rows.Set(row, _limited, limited[point]);
                rows.Set(row, _inPlane, inPlane.SimplifiedMoment(thrust));
                rows.Set(row, _factor, thrust + moment > 0 ? request.SimplifiedFactor(thrust, moment) : double.NaN);
            }
        }
    }
}
