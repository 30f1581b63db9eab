using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>The section check with one bow.</summary>
/// <param name="Y">The moment about y.</param>
/// <param name="Z">About z.</param>
/// <param name="Utilisation">On the ray through the design forces. Infinite where the column buckles.</param>
internal readonly record struct BowCheck(BowedMoment Y, BowedMoment Z, double Utilisation);

/// <summary>
/// A column's check by the simplified method of EN 1994-1-1 6.7.3, in kN and kNm. It needs no kernel, since a section's plastic
/// curves are tabulated once and every moment has a closed form.
/// </summary>
internal readonly struct SimplifiedCheck
{
    private const string TooSlender = "The relative slenderness is above 2: EN 1994-1-1 6.7.3.1 (1).";

    public SimplifiedCheck(in CompositeColumn column)
    {
        (Column, Y, Z) = (column, column.About(Axis.Y), column.About(Axis.Z));
        (CompositeSection section, SimplifiedOptions options) = (column.Section, column.Options);
        (bool bendsY, bool bendsZ) = (column.Bends(Axis.Y), column.Bends(Axis.Z));
        double lambda = Math.Max(bendsY ? Y.Lambda : 0, bendsZ ? Z.Lambda : 0);
        OutOfScope = section.OutOfScope
            ?? (lambda > (1 + 1e-9) * CompositeColumns.MostSlenderness && column.Thrust > 0 ? TooSlender : null);
        (Confined, Eta) = Confine(column, lambda);
        Shear = 1e3 / column.Frame.Length * new Point(Z.Bending.ShearTimesLength(), Y.Bending.ShearTimesLength());
        SteelShear = options.SharesShear ? new(Shear.Y * SteelShare(Axis.Z), Shear.Z * SteelShare(Axis.Y)) : Shear;
        Point used = new(SteelShear.Y / section.ShearResistance.Y, SteelShear.Z / section.ShearResistance.Z);
        used = section.Form.Wall is { IsRound: true } ? new(used.Length, used.Length) : used;
        (ShearUtilisation, Rho) =
            (Math.Max(used.Y, used.Z), new(CompositeColumns.Rho(used.Y, 1), CompositeColumns.Rho(used.Z, 1)));

        Shares strengths = Confined with { AlongZ = Confined.AlongZ * (1 - Rho.Z), AlongY = Confined.AlongY * (1 - Rho.Y) };
        Resistance = new CompositeResistance(
            section.Curve(Axis.Y, strengths, options.Polygon), section.Curve(Axis.Z, strengths, options.Polygon), section.AlphaM,
            IndependentActions.AxialShare(options.Independent, column.Frame, column.Load));

        // 6.7.3.7 (1): the code's bow acts about one axis at a time. The job's own amplitudes act together.
        bool together = column.Frame.Imperfection is not null;
        var none = new BowCheck(default, default, double.NaN);
        BowY = bendsY ? Check(Y.Bow, together && bendsZ ? Z.Bow : 0) : none;
        BowZ = !bendsZ ? none : together && bendsY ? BowY : Check(0, Z.Bow);

        bool hasCurve = column.Thrust > 0 && (!options.CentricByBow || options.BoundedByCurve) && !together
            && options.BowRatios is (null, null);
        var byCurve = Worse.Of(hasCurve && bendsY ? OnCurve(Axis.Y) : 0, hasCurve && bendsZ ? OnCurve(Axis.Z) : 0, bendsY);
        var byBow = Worse.Of(bendsY ? BowY.Utilisation : 0, bendsZ ? BowZ.Utilisation : 0, bendsY);

        // 6.7.3.5 (2) checks a column without moments by its curve. A moment, however small, cannot raise that resistance.
        bool isCentric = hasCurve && !options.CentricByBow && column.Load is { My.Size: 0, Mz.Size: 0 };
        bool curveGoverns = isCentric || byCurve.Utilisation > byBow.Utilisation;
        (double member, bool aboutZ) = curveGoverns ? byCurve : byBow;
        Worst = (isCentric ? byCurve : byBow).IsAboutZ ? BowZ : BowY;
        Utilisation = Math.Max(member, ShearUtilisation);
        Governing = ShearUtilisation > member ? "shear"
            : column.Thrust == 0 ? "section"
            : curveGoverns ? (aboutZ ? "buckling curve about z" : "buckling curve about y")
            : together ? "given bow"
            : aboutZ ? "bow about z" : "bow about y";
    }

    public CompositeColumn Column { get; }

    public CompositeAxis Y { get; }

    public CompositeAxis Z { get; }

    public string? OutOfScope { get; }

    /// <summary>The factors of (6.33) on the design strengths.</summary>
    public Shares Confined { get; }

    public (double A, double C) Eta { get; }

    /// <summary>Npl,Rd with any confinement.</summary>
    public double Squash => Column.Section.Squash.Dot(Confined);

    /// <summary>VEd along y and z.</summary>
    public Point Shear { get; }

    /// <summary>Va,Ed.</summary>
    public Point SteelShear { get; }

    public Point Rho { get; }

    public double ShearUtilisation { get; }

    public CompositeResistance Resistance { get; }

    public BowCheck BowY { get; }

    public BowCheck BowZ { get; }

    /// <summary>The check with the bow about the axis that governs.</summary>
    public BowCheck Worst { get; }

    /// <summary>Infinite where the column buckles.</summary>
    public double Utilisation { get; }

    public string Governing { get; }

    /// <summary>χ Npl,Rd of (6.44), with γM1 for the steel. It is the resistance without moments, so e = 0 in (6.33).</summary>
    public double Buckling(Axis axis)
    {
        CompositeAxis about = axis == Axis.Y ? Y : Z;
        double lambda = Math.Max(Column.Bends(Axis.Y) ? Y.Lambda : 0, Column.Bends(Axis.Z) ? Z.Lambda : 0);
        (Shares centric, _) = Confine(Column with { Load = new ColumnLoad(-1, default, default) }, lambda);
        (Shares squash, double member) = (Column.Section.Squash, Column.Section.MemberShare);
        double steel = squash.Dot(centric with { Concrete = 0, Bars = 0 });
        return about.Curve.Chi(about.Lambda) * (squash.Dot(centric) - (1 - member) * steel);
    }

    /// <summary>The utilisation under N and the bow about one axis, as if there were no moments.</summary>
    public double Centric(Axis axis)
    {
        CompositeAxis about = axis == Axis.Y ? Y : Z;
        double moment = (about.Bending with { Line = default }).Largest(about.Bow, Column.Options.ByFactor).Design;
        return Resistance.Utilisation(-Column.Load.N, axis == Axis.Y ? moment : 0, axis == Axis.Y ? 0 : moment);
    }

    /// <summary>
    /// 6.7.3.2 (6). The rule is a permission, so it is not used where the wall loses more than the concrete gains.
    /// </summary>
    private static (Shares, (double, double)) Confine(in CompositeColumn column, double lambda)
    {
        CompositeSection section = column.Section;
        if (section.Form.Wall is not { IsRound: true } tube || column.Options.Unconfined || column.Thrust == 0)
        {
            return (Shares.Whole, (1, 0));
        }

        double eccentricity = 1e3 * double.Hypot(column.Load.My.Size, column.Load.Mz.Size) / column.Thrust;
        (double etaA, double etaC) = CompositeColumns.Confinement(lambda, eccentricity / tube.B);
        Shares confined = Shares.Whole with
        {
            Concrete =
                CompositeColumns.ConfinedShare(etaC, tube.Side, tube.B, section.OuterFy, section.Concrete.Characteristic()),
            AlongZ = etaA,
        };
        return section.Squash.Dot(confined) > section.Squash.Dot(Shares.Whole)
            ? (confined, (etaA, etaC))
            : (Shares.Whole, (1, 0));
    }

    /// <summary>The left side of (6.44).</summary>
    private double OnCurve(Axis axis) => Column.Thrust / Buckling(axis);

    /// <summary>(6.31).</summary>
    private double SteelShare(Axis axis) =>
        Column.Section.Curve(axis, Shares.Steel).PureMoment / Column.Section.Curve(axis, Shares.Whole).PureMoment;

    /// <summary>The largest moments act together, unless intermediate supports of a pinned column part them.</summary>
    private BowCheck Check(double bowY, double bowZ)
    {
        (bool byFactor, double thrust) = (Column.Options.ByFactor, -Column.Load.N);
        BowedMoment y = Column.Bends(Axis.Y) ? Y.Bending.Largest(bowY, byFactor) : default;
        BowedMoment z = Column.Bends(Axis.Z) ? Z.Bending.Largest(bowZ, byFactor) : default;
        bool peaksApart = Y.Bending.Spans != Z.Bending.Spans
            && Column.Frame.Ends is { Y.Shape: Supports.Pinned, Z.Shape: Supports.Pinned }
            && (Y.Bending.Implied ?? Z.Bending.Implied) is null;
        return byFactor || !peaksApart || y.Design * z.Design == 0 || !double.IsFinite(y.Design + z.Design)
            ? new BowCheck(y, z, Resistance.Utilisation(thrust, y.Design, z.Design))
            : CriticalSection.Find(Y.Bending, Z.Bending, 1e-3 * Column.Thrust * new Point(bowY, bowZ), Resistance, thrust);
    }

    /// <summary>The worse of the checks about the two axes. Of two that are equal but for rounding, that about y.</summary>
    private readonly record struct Worse(double Utilisation, bool IsAboutZ)
    {
        public static Worse Of(double y, double z, bool bendsY) => new(Math.Max(y, z), !bendsY || z > (1 + 1e-9) * y);
    }
}
