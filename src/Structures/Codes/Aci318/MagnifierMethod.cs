using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using static GpuSections.Structures.Codes.Aci318.MomentMagnifier;

namespace GpuSections.Structures.Codes.Aci318;

/// <summary>ACI 318-19 6.6.4.5: Mc = δ M2, in kN and kNm.</summary>
/// <param name="betaDns">The sustained share of the axial force.</param>
/// <param name="countsBars">Stiffness (b) in place of (a).</param>
internal sealed class MagnifierMethod(double betaDns, bool countsBars) : CodeMethod
{
    public static readonly AxisField
        Limit = new("slenderness_limit_*", "The code would let slenderness be neglected up to"),
        Stiffness = new("EI_*_kNm2", "Effective stiffness", "(EI)_{eff}"),
        Critical = new("N_B_*_kN", "Critical load", "−P_{c} = −π² (EI)_{eff} / (k l_{u})²"),
        Factor = new("Cm_*", "Factor for the shape of the moments", "C_{m} = 0.6 − 0.4 M_{1} / M_{2}"),
        Magnifier = new("delta_*", "Moment magnifier", "δ = C_{m} / (1 − P_{u} / (0.75 P_{c})) ≥ 1"),
        Least = new("M*_min_kNm", "Least moment", "M_{2,min}"),
        LeastMagnifier = new("delta_min_*", "Its magnifier", "δ_{min}, with C_{m} = 1");

    private const string Sways = "The column is unbraced and slender, with k lu / r above 22. "
        + "The sway magnifier of ACI 318 6.6.4.6 is not built.";

    private const string TooSlender =
        "The moment with second order is above 1.4 times that of first order, which ACI 318 6.2.5 does not allow.";

    public static Term[] Columns { get; } = [Limit, Stiffness, Critical, Factor, Magnifier, Least, LeastMagnifier];

    public double BetaDns => betaDns;

    public bool CountsBars => countsBars;

    public override DesignMoment Design(in CodeColumn column, in Bending bending, StepColumns? steps)
    {
        Axis axis = bending.Axis;
        MomentLine line = column.SpanLine(axis, bending.Sign);
        (double first, double pu) = (line.Largest(bending.Sign), column.Thrust);
        (double slenderness, double ratio) = (column.Slenderness(axis), M1OverM2(line));
        double limit = column.Ends[axis].Braced ? NonSwayLimit(ratio) : LeastLimit;
        steps?.Set(Limit, limit);
        if (pu == 0 || slenderness <= LeastLimit)
        {
            steps?.Set(Magnifier, 1);
            return new DesignMoment(first, 0, first);
        }

        if (!column.Ends[axis].Braced)
        {
            return new DesignMoment(first, double.PositiveInfinity, double.PositiveInfinity, Sways);
        }

        ref readonly BentSection bent = ref column.Section[axis];
        double ei = countsBars
            ? StiffnessB(bent.GrossStiffness, bent.BarStiffness, betaDns)
            : StiffnessA(bent.GrossStiffness, betaDns);
        double pc = Pc(ei, column.L0[axis]) / 1e3;

        // 6.2.5 would allow δ = 1 within its limit. That rises with M2, so more moment could turn a fail into a pass.
        double delta = Delta(Cm(ratio), pu, pc);

        // Without end moments this column is slender and has Cm = 1. No moment may relieve it of that check.
        double least = pu * LeastEccentricity(bent.H, Aci318Materials.IsUs(column.Section.Concrete.Grade!)) / 1e3;
        double leastDelta = Delta(1, pu, pc);
        steps?.Set(Stiffness, ei / 1e9);
        steps?.Set(Critical, -pc);
        steps?.Set(Factor, Cm(ratio));
        steps?.Set(Magnifier, delta);
        steps?.Set(Least, least);
        steps?.Set(LeastMagnifier, leastDelta);
        if (double.IsInfinity(leastDelta))
        {
            return new DesignMoment(first, double.PositiveInfinity, double.PositiveInfinity);
        }

        double magnification = Math.Max(delta * line.Size, leastDelta * least) / Math.Max(line.Size, least);
        string? outside = magnification > MostMagnification ? TooSlender : null;
        double design = first > 0 ? delta * first : first;
        if (bending.Leads && leastDelta * least > design)
        {
            (first, design) = (least, leastDelta * least);
        }

        return new DesignMoment(first, design - first, design, outside);
    }

    /// <summary>A transverse load, or no moment at all, counts as the worst case: equal moments on one side.</summary>
    private static double M1OverM2(in MomentLine line) =>
        line.Parabola != 0 || line.LargerEnd == 0 ? -1 : -line.SmallerEnd / line.LargerEnd;
}
