using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>The columns of <c>results</c> for the simplified method of EN 1994-1-1.</summary>
internal sealed class SimplifiedResults
{
    private const string Buckles = "The axial force is at or above Ncr,eff.";

    private static readonly (string Name, CheckValue Value)[] Values =
    [
        ("A_a_mm2", (in check) => check.Column.Section.SteelArea),
        ("A_c_mm2", (in check) => check.Column.Section.Counted.ConcreteArea),
        ("A_s_mm2", (in check) => check.Column.Section.BarArea),
        ("rho_s", (in check) => check.Column.Section.BarRatio),
        ("delta", (in check) => check.Column.Section.Delta),
        ("N_pl_Rk_kN", (in check) => -check.Column.Section.SquashRk),
        ("N_pl_Rd_kN", (in check) => -check.Squash),
        ("N_pm_Rd_kN", (in check) => -check.Column.Section.Squash.Concrete * check.Confined.Concrete),
        ("eta_a", (in check) => check.Eta.A),
        ("eta_c", (in check) => check.Eta.C),
        ("alpha_M", (in check) => check.Resistance.AlphaM),
        ("favourable_N_share", (in check) => check.Resistance.AxialShare),
        ("phi_ef", (in check) => check.Column.Creep),
        ("shear_utilisation", (in check) => check.ShearUtilisation),
        ("biaxial_sum", (in check) => Ratio(check, Axis.Y) + Ratio(check, Axis.Z)),
    ];

    /// <summary>A * stands for the axis, and a # for the direction in which bending about it deflects the column.</summary>
    private static readonly (string Name, AxisValue Value)[] AxisValues =
    [
        ("l0_*_mm", (in of) => of.About.L0),
        ("EI_eff_*_kNm2", (in of) => of.About.EiEff),
        ("EI_eff_II_*_kNm2", (in of) => of.About.EiEffII),
        ("N_cr_*_kN", (in of) => -of.About.Critical),
        ("N_cr_eff_*_kN", (in of) => -of.About.Bending.Critical),
        ("lambda_bar_*", (in of) => of.About.Lambda),
        ("chi_buckling_*", (in of) => of.About.Curve.Chi(of.About.Lambda)),
        ("N_b_Rd_*_kN", (in of) => -of.Buckling),
        ("bow_*_mm", (in of) => of.About.Bow),
        ("k_ends_*", (in of) => of.ByFactor ? of.About.Bending.KEnds : double.NaN),
        ("k_bow_*", (in of) => of.ByFactor ? of.About.Bending.KBow : double.NaN),
        ("V#_Ed_kN", (in of) => of.Shear.All),
        ("V#_c_Ed_kN", (in of) => of.Shear.All - of.Shear.Steel),
        ("V#_pl_a_Rd_kN", (in of) => of.Shear.Resistance),
        ("rho_V#", (in of) => of.Shear.Rho),
        ("M*_pl_Rd_kNm", (in of) => of.Sign * of.Curve.PureMoment),
        ("M*_max_Rd_kNm", (in of) => of.Sign * of.Curve.Largest),
        ("mu_d_*", (in of) => of.Plastic / of.Curve.PureMoment),
        ("M*_0_kNm", (in of) => of.Moment.First - of.Shift),
        ("M*_2_kNm", (in of) => of.Moment.Design - of.Moment.First),
        ("M*_Ed_kNm", (in of) => of.Moment.Design - of.Shift),
        ("M*_Rd_kNm", (in of) => of.Plastic > 0 ? of.Sign * of.AlphaM * of.Plastic - of.Shift : double.NaN),
        ("utilisation_bow_*", (in of) => of.WithBow),
        ("utilisation_centric_*", (in of) => of.Centric),
    ];

    private readonly VerdictFields _verdict;
    private readonly ResultColumn _type, _governing, _curveY, _curveZ;
    private readonly ResultColumn[] _values, _aboutY, _aboutZ;

    public SimplifiedResults(TableSchema table, VerdictFields verdict)
    {
        ResultColumn Number(string name) => table.Find(name)
            ?? table.Number(name, headline: name is "My_Ed_kNm" or "Mz_Ed_kNm" or "lambda_bar_y" or "lambda_bar_z", yields: true);
        ResultColumn[] About(char axis, char along) =>
            [.. AxisValues.Select(each => Number(each.Name.Replace('*', axis).Replace('#', along)))];
        (_verdict, _type) = (verdict, TypeColumn(table));
        _governing = table.Find("governing_check") ?? table.Text("governing_check", headline: true, yields: true);
        _values = [.. Values.Select(each => Number(each.Name))];
        (_curveY, _aboutY) = (table.Text("buckling_curve_y", yields: true), About('y', 'z'));
        (_curveZ, _aboutZ) = (table.Text("buckling_curve_z", yields: true), About('z', 'y'));
    }

    private delegate double CheckValue(in SimplifiedCheck check);

    private delegate double AxisValue(in AxisCheck of);

    public static ResultColumn TypeColumn(TableSchema table) =>
        table.Find("section_type") ?? table.Text("section_type", yields: true);

    public void Set(ResultRows rows, int row, in CompositeColumn column, string? note)
    {
        rows.Set(row, _type, column.Section.Form.Name);
        if (column.Section.Unfit is { } reason)
        {
            rows.Mark(row, RowStatus.OutOfScope, reason);
            _verdict.Fail(rows, row);
            return;
        }

        var check = new SimplifiedCheck(column);
        for (int index = 0; index < _values.Length; index++)
        {
            rows.Set(row, _values[index], Values[index].Value(check));
        }

        SetAxis(rows, row, check, Axis.Y, _aboutY, _curveY);
        SetAxis(rows, row, check, Axis.Z, _aboutZ, _curveZ);
        rows.Set(row, _governing, check.Governing);
        _verdict.Set(rows, row, 1 / check.Utilisation);
        rows.Mark(
            row, check.OutOfScope is null ? RowStatus.Ok : RowStatus.OutOfScope,
            check.OutOfScope ?? (double.IsInfinity(check.Utilisation) ? Buckles : column.Section.Note ?? note));
        if (check.OutOfScope is not null)
        {
            _verdict.Fail(rows, row);
        }
    }

    /// <summary>MEd / (μd Mpl,Rd).</summary>
    private static double Ratio(in SimplifiedCheck check, Axis axis) =>
        Math.Abs((axis == Axis.Y ? check.Worst.Y : check.Worst.Z).Design) / check.Resistance.Moment(axis, -check.Column.Load.N);

    private static void SetAxis(
        ResultRows rows, int row, in SimplifiedCheck check, Axis axis, ResultColumn[] columns, ResultColumn curve)
    {
        if (!check.Column.Bends(axis))
        {
            return;
        }

        var values = new AxisCheck(check, axis);
        rows.Set(row, curve, values.About.Curve.Name);
        for (int index = 0; index < columns.Length; index++)
        {
            rows.Set(row, columns[index], AxisValues[index].Value(values) + 0.0);
        }
    }

    /// <summary>What a check says about one axis.</summary>
    private readonly struct AxisCheck(in SimplifiedCheck check, Axis axis)
    {
        public readonly CompositeAxis About = axis == Axis.Y ? check.Y : check.Z;
        public readonly PlasticCurve Curve = axis == Axis.Y ? check.Resistance.AboutY : check.Resistance.AboutZ;
        public readonly BowedMoment Moment = axis == Axis.Y ? check.Worst.Y : check.Worst.Z;
        public readonly double Plastic = check.Resistance.Moment(axis, -check.Column.Load.N), AlphaM = check.Resistance.AlphaM;
        public readonly double Buckling = check.Buckling(axis), Centric = check.Centric(axis);
        public readonly double WithBow = (axis == Axis.Y ? check.BowY : check.BowZ).Utilisation;
        public readonly bool ByFactor = check.Column.Options.ByFactor;

        /// <summary>The method works about the centre, and results refer to the reference point.</summary>
        public readonly double Shift = axis == Axis.Y
            ? check.Column.Section.Shift(check.Column.Load.N).My
            : check.Column.Section.Shift(check.Column.Load.N).Mz;

        public readonly (double All, double Steel, double Resistance, double Rho) Shear = axis == Axis.Y
            ? (check.Shear.Z, check.SteelShear.Z, check.Column.Section.ShearResistance.Z, check.Rho.Z)
            : (check.Shear.Y, check.SteelShear.Y, check.Column.Section.ShearResistance.Y, check.Rho.Y);

        public int Sign => Moment.Design < 0 ? -1 : 1;
    }
}
