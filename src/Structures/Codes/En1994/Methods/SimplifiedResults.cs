using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Numerics;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;
using static GpuSections.Structures.Codes.En1994.Methods.SimplifiedFields;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>The columns of <c>results</c> for the simplified method of EN 1994-1-1.</summary>
internal sealed class SimplifiedResults
{
    private const string Buckles = "The axial force is at or above Ncr,eff.";

    private static readonly (Field Field, CheckValue Value)[] Values =
    [
        (Aa, (in check) => check.Column.Section.SteelArea),
        (Ac, (in check) => check.Column.Section.Counted.ConcreteArea),
        (As, (in check) => check.Column.Section.BarArea),
        (RhoS, (in check) => check.Column.Section.BarRatio),
        (Delta, (in check) => check.Column.Section.Delta),
        (NPlRk, (in check) => -check.Column.Section.SquashRk),
        (NPlRd, (in check) => -check.Squash),
        (NPmRd, (in check) => -check.Column.Section.Squash.Concrete * check.Confined.Concrete),
        (EtaA, (in check) => check.Eta.A),
        (EtaC, (in check) => check.Eta.C),
        (AlphaM, (in check) => check.Resistance.AlphaM),
        (FavourableShare, (in check) => check.Resistance.AxialShare),
        (Fields.PhiEf, (in check) => check.Column.Creep),
        (ShearUse, (in check) => check.ShearUtilisation),
        (BiaxialSum, (in check) => Ratio(check, Axis.Y) + Ratio(check, Axis.Z)),
    ];

    private static readonly (AxisField Field, AxisValue Value)[] AxisValues =
    [
        (L0, (in of) => of.About.L0),
        (EiEff, (in of) => of.About.EiEff),
        (EiEffII, (in of) => of.About.EiEffII),
        (Ncr, (in of) => -of.About.Critical),
        (NcrEff, (in of) => -of.About.Bending.Critical),
        (LambdaBar, (in of) => of.About.Lambda),
        (Chi, (in of) => of.About.Curve.Chi(of.About.Lambda)),
        (NbRd, (in of) => -of.Buckling),
        (Bow, (in of) => of.About.Bow),
        (KEnds, (in of) => of.ByFactor ? of.About.Bending.KEnds : double.NaN),
        (KBow, (in of) => of.ByFactor ? of.About.Bending.KBow : double.NaN),
        (VEd, (in of) => of.Shear.All),
        (VcEd, (in of) => of.Shear.All - of.Shear.Steel),
        (VPlRd, (in of) => of.Shear.Resistance),
        (RhoV, (in of) => of.Shear.Rho),
        (MPlRd, (in of) => of.Sign * of.Curve.PureMoment),
        (MMaxRd, (in of) => of.Sign * of.Curve.Largest),
        (MuD, (in of) => of.Plastic / of.Curve.PureMoment),
        (FirstMoment, (in of) => of.Moment.First - of.Shift),
        (SecondMoment, (in of) => of.Moment.Design - of.Moment.First),
        (MEd, (in of) => of.Moment.Design - of.Shift),
        (Fields.Resistance, (in of) => of.Plastic > 0 ? of.Sign * of.AlphaM * of.Plastic - of.Shift : double.NaN),
        (BowUse, (in of) => of.WithBow),
        (CentricUse, (in of) => of.Centric),
    ];

    private readonly VerdictFields _verdict;
    private readonly ResultColumn _type, _governing, _curveY, _curveZ;
    private readonly ResultColumn[] _values, _aboutY, _aboutZ;

    public SimplifiedResults(TableSchema table, VerdictFields verdict)
    {
        ResultColumn[] About(Axis axis) =>
            [.. AxisValues.Select(each => table.Share(each.Field[axis], each.Field == MEd || each.Field == LambdaBar))];
        _verdict = verdict;
        _type = table.Share(SectionType);
        _governing = table.Share(Fields.GoverningCheck, headline: true);
        _values = [.. Values.Select(each => table.Share(each.Field))];
        _curveY = table.Share(CurveName.Y);
        _aboutY = About(Axis.Y);
        _curveZ = table.Share(CurveName.Z);
        _aboutZ = About(Axis.Z);
    }

    private delegate double CheckValue(in SimplifiedCheck check);

    private delegate double AxisValue(in AxisCheck of);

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
            rows.Set(row, columns[index], NegativeZero.Clear(AxisValues[index].Value(values)));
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
