using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>The choices that the simplified method leaves to the engineer.</summary>
internal readonly record struct SimplifiedOptions
{
    /// <summary>The factor k, in place of the exact solution.</summary>
    public bool ByFactor { get; init; }

    /// <summary>The polygon A to D, in place of the exact curve.</summary>
    public bool Polygon { get; init; }

    /// <summary>Whether N and the moments come from independent actions. Null leaves it to the loads.</summary>
    public bool? Independent { get; init; }

    /// <summary>Whether the concrete takes its share of the shear force.</summary>
    public bool SharesShear { get; init; }

    /// <summary>Whether a column without moments is checked with its bow, in place of its buckling curve.</summary>
    public bool CentricByBow { get; init; }

    /// <summary>Whether the buckling curve bounds N even so.</summary>
    public bool BoundedByCurve { get; init; }

    public bool Unconfined { get; init; }

    /// <summary>About y and about z, in place of table 6.5.</summary>
    public (BucklingCurve? Y, BucklingCurve? Z) Curves { get; init; }

    /// <summary>L / e0 about y and about z, in place of the curve's.</summary>
    public (double? Y, double? Z) BowRatios { get; init; }
}

/// <summary>A composite column under one load.</summary>
/// <param name="Section">Which is not <see cref="CompositeSection.Unfit"/>.</param>
/// <param name="Frame">Its length and supports.</param>
/// <param name="Load">About the centre of the section.</param>
/// <param name="Creep">φt NG,Ed / NEd.</param>
/// <param name="Options">For the simplified method.</param>
internal readonly record struct CompositeColumn(
    CompositeSection Section, ColumnFrame Frame, ColumnLoad Load, double Creep, SimplifiedOptions Options)
{
    /// <summary>An l0 above this share of the length differs from it by rounding alone.</summary>
    private const double ClearlyShorter = 0.999;

    /// <summary>The compressive force in kN; zero under tension.</summary>
    public double Thrust => Math.Max(0, -Load.N);

    public bool Bends(Axis axis) => Frame.Bends(axis);

    /// <summary>Its values for one axis that do not depend on the resistance of the section.</summary>
    public CompositeAxis About(Axis axis)
    {
        bool isY = axis == Axis.Y;
        (Restraints ends, int spans) = (Frame.Ends[axis], Frame.Spans[axis]);
        (double steel, double concrete) = Section.Stiffness(axis);
        double l0 = Frame.EffectiveLength(axis, ColumnRules.ElasticLengthFactor(ends));
        double euler = Math.PI * Math.PI / (1e-6 * l0 * l0);
        double eiEff = CompositeColumns.EiEff(steel, concrete, Creep), eiEffII = CompositeColumns.EiEffII(steel, concrete, Creep);
        BucklingCurve curve = (isY ? Options.Curves.Y : Options.Curves.Z) ?? Section.Form.Curve(axis, Section.BarRatio);
        double bow = (isY ? Frame.Imperfection?.Z : Frame.Imperfection?.Y)
            ?? l0 / ((isY ? Options.BowRatios.Y : Options.BowRatios.Z) ?? curve.BowRatio);
        bool isShortened = ends.Shape == Supports.Pinned && spans == 1 && l0 < ClearlyShorter * Frame.Length;
        var bending = new BowedColumn(isY ? Load.My : Load.Mz, ends, spans, Thrust, euler * eiEffII)
        {
            Implied = isShortened ? RestrainedColumn.SpringsFor(l0 / Frame.Length) : null,
        };
        return new CompositeAxis(
            l0, eiEff, eiEffII, euler * eiEff, CompositeColumns.Slenderness(Section.SquashRk, euler * eiEff), curve, bow,
            bending);
    }
}

/// <summary>A composite column about one axis, in mm, kN and kNm.</summary>
/// <param name="L0">The buckling length.</param>
/// <param name="EiEff">(6.40).</param>
/// <param name="EiEffII">(6.42).</param>
/// <param name="Critical">Ncr.</param>
/// <param name="Lambda">(6.39).</param>
/// <param name="Curve">Table 6.5.</param>
/// <param name="Bow">e0.</param>
/// <param name="Bending">Its moments.</param>
internal readonly record struct CompositeAxis(
    double L0, double EiEff, double EiEffII, double Critical, double Lambda, BucklingCurve Curve, double Bow,
        BowedColumn Bending);
