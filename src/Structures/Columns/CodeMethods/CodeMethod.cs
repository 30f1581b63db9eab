using GpuSections.Kernels.Columns;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>A code's way from a column's first-order moments to its design moments, one axis and one sign at a time.</summary>
internal abstract class CodeMethod
{
    /// <summary>Null where the two moments are checked together on the resistance surface.</summary>
    public virtual IBiaxialFormula? BiaxialFormula => null;

    /// <summary>Gives <paramref name="steps"/>, which is null in trials, the method's intermediate values.</summary>
    public abstract DesignMoment Design(in CodeColumn column, in Bending bending, StepColumns? steps);
}

/// <summary>A code's formula that combines the checks about the two axes.</summary>
internal interface IBiaxialFormula
{
    /// <summary>For these design moments in kNm.</summary>
    bool SeparateChecksSuffice(in CodeColumn column, double my, double mz);

    /// <summary>The a in (MEdy / MRdy)^a + (MEdz / MRdz)^a ≤ 1.</summary>
    double Exponent(in CodeColumn column);

    /// <summary>Why the formula does not cover this section, or null.</summary>
    string? WhyOutside(ColumnSection section);
}

/// <summary>A column of reinforced concrete under one load.</summary>
/// <param name="Section">The same along its length.</param>
/// <param name="Length">In mm.</param>
/// <param name="L0">The effective length in mm.</param>
/// <param name="Ends">How it is held.</param>
/// <param name="Deflects">Where it may go.</param>
/// <param name="Load">About the centroid.</param>
/// <param name="Imperfection">Eccentricities in mm that act together. Null for the code's, in one direction at a time.</param>
/// <param name="Creep">φef.</param>
internal readonly record struct CodeColumn(
    ColumnSection Section, double Length, ByAxis<double> L0, ByAxis<Restraints> Ends, Deflects Deflects,
    ColumnLoad Load, Point? Imperfection, double Creep)
{
    public CodeColumn(ColumnSection section, in ColumnFrame frame, ColumnRules rules, in ColumnLoad load, double creep)
        : this(
            section, frame.Length, rules.EffectiveLengths(frame), frame.Ends, frame.Deflects, load, frame.Imperfection,
            creep) => Spans = frame.Spans;

    /// <summary>One more than its intermediate supports.</summary>
    public ByAxis<int> Spans { get; } = 1;

    /// <summary>The compressive force in kN; zero under tension.</summary>
    public double Thrust => Math.Max(0, -Load.N);

    /// <summary>n = NEd / (Ac fcd).</summary>
    public double RelativeForce => 1e3 * Thrust / (Section.Ac * Section.Fcd);

    public bool Bends(Axis axis) => Deflects != (axis == Axis.Y ? Deflects.AlongY : Deflects.AlongZ);

    /// <summary>As it is without intermediate supports.</summary>
    public MomentLine Line(Axis axis) => axis == Axis.Y ? Load.My : Load.Mz;

    /// <summary>
    /// The moments in the span that is checked for this sign. Between intermediate supports the largest one acts
    /// throughout: the spans buckle together, so double curvature in one of them is not relied on.
    /// </summary>
    public MomentLine SpanLine(Axis axis, int sign) =>
        Spans[axis] == 1 ? Line(axis) : default(MomentLine).Raised(sign * Line(axis).Largest(sign, Spans[axis]));

    public double Slenderness(Axis axis) => L0[axis] / Section[axis].Radius;

    /// <summary>The job's own, for bending about this axis.</summary>
    public double? GivenImperfection(Axis axis) => axis == Axis.Y ? Imperfection?.Z : Imperfection?.Y;
}

/// <summary>One way in which a column may bend.</summary>
/// <param name="Axis">About which.</param>
/// <param name="Sign">Of the moment: 1 or -1.</param>
/// <param name="Leads">Whether the code's imperfection acts about this axis.</param>
/// <param name="Resistance">The resisting moment in kNm at the column's axial force. Not a number if there is none.</param>
/// <param name="Curvature">Of that ultimate state, in 1/mm.</param>
internal readonly record struct Bending(Axis Axis, int Sign, bool Leads, double Resistance, double Curvature);

/// <summary>Moments in kNm, positive where they have the sign of their <see cref="Bending"/>.</summary>
/// <param name="First">Of first order, with the imperfection.</param>
/// <param name="Second">Of second order. Infinite where the column buckles.</param>
/// <param name="Design">The largest that a section must resist.</param>
/// <param name="OutOfScope">The clause whose range the column has left, if any.</param>
internal readonly record struct DesignMoment(double First, double Second, double Design, string? OutOfScope = null);
