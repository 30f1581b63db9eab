using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Sections;
using static GpuSections.Structures.Codes.Sia262.CompressionMembers;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary>SIA 262 4.3.7: Md = Nd (e0d + e1d + e2d).</summary>
/// <param name="actual">The curvature of the ultimate plane and the composed c, in place of the yield curvature and π².</param>
/// <param name="epsCInf">The strain from creep and shrinkage. Null derives it from φef and the concrete's free strain.</param>
/// <param name="headDisplacement">Imposed on a braced column, in mm.</param>
internal sealed class Sia262Method(bool actual, double? epsCInf = null, Point headDisplacement = default) : CodeMethod
{
    private const string OneLayer = "The yield curvature of SIA 262 4.3.7 needs bars on two sides of the section.";

    public bool IsActual => actual;

    /// <summary>e0d in mm.</summary>
    public static double Imperfection(in CodeColumn column, Axis axis, int sign, bool leads) =>
        column.GivenImperfection(axis)
            ?? (leads ? E0d(AlphaI(column.Length), column.L0[axis], column.Section[axis].D(sign)) : 0);

    public override DesignMoment Design(in CodeColumn column, in Bending bending, StepColumns? steps)
    {
        SecantColumn secant = Secant(column, bending);
        double thrust = column.Thrust, first = secant.First;
        if (double.IsNaN(first))
        {
            return new DesignMoment(first, double.PositiveInfinity, double.PositiveInfinity);
        }

        double share = thrust > 0 ? DeflectingShare(column, bending, secant) : 0;
        double lcr = column.L0[bending.Axis];
        double ncr = Ncr(1e9 * secant.EI, lcr) / 1e3, alpha = Math.Min(thrust / ncr, 1);
        double c = actual && first > 0 && alpha >= 0 ? ComposedC(alpha, first, secant.FirstOverC) : Sine;
        double e2d = share > 0 ? share * E2d(secant.Chi, lcr, c) : 0, second = thrust * e2d / 1e3;
        if (steps is not null && thrust > 0)
        {
            steps.Set(Sia262Steps.E0d, secant.E0d);
            steps.Set(Sia262Steps.E1d, 1e3 * first / thrust - secant.E0d);
            steps.Set(Sia262Steps.E2d, e2d);
            steps.Set(Sia262Steps.ChiD, 1e3 * secant.Chi);
            steps.Set(Sia262Steps.ChiIrr, 1e3 * secant.ChiIrr);
            steps.Set(Sia262Steps.C, c);
            steps.Set(Sia262Steps.EI, secant.EI);
            steps.Set(Sia262Steps.Ncr, -ncr);
            steps.Set(Sia262Steps.Share, share);
        }

        return new DesignMoment(first, second, first + second, double.IsInfinity(e2d) ? OneLayer : null);
    }

    /// <summary>The column as the method sees it: elastic, with the secant stiffness of its critical section.</summary>
    public SecantColumn Secant(in CodeColumn column, in Bending bending)
    {
        (Axis axis, int sign) = (bending.Axis, bending.Sign);
        MomentLine line = column.SpanLine(axis, sign);
        double e0d = Imperfection(column, axis, sign, bending.Leads), m0 = column.Thrust * e0d / 1e3;

        // The moment from an imposed displacement depends on the stiffness, so creep then takes the full stress.
        double chi = ChiD(
            column, bending, headDisplacement == default ? line.Largest(sign) + m0 : double.PositiveInfinity, out double chiIrr);
        double ei = bending.Resistance / (1e3 * chi);
        line += Restraint(column, axis, ei);
        double m1 = line.Largest(sign);
        double overC = m0 / Sine + (actual ? OverC(column.Ends[axis], line, sign, m1) : m1 / Sine);
        return new SecantColumn(line, e0d, m0 + m1, overC, chi, chiIrr, ei);
    }

    /// <summary>The share of e2d that counts, under compression.</summary>
    public double DeflectingShare(in CodeColumn column, in Bending bending) =>
        DeflectingShare(column, bending, Secant(column, bending));

    /// <summary>EId in kNm² of a column whose moments are not yet known, and whose concrete may creep under fcd.</summary>
    public double LeastStiffness(in CodeColumn column, in Bending bending) =>
        bending.Resistance / (1e3 * ChiD(column, bending, double.PositiveInfinity, out _));

    /// <summary>The first-order moments that the head's displacement causes in a column of this EI in kNm².</summary>
    public MomentLine Restraint(in CodeColumn column, Axis axis, double ei)
    {
        double sway = axis == Axis.Y ? headDisplacement.Z : -headDisplacement.Y;
        if (sway == 0)
        {
            return default;
        }

        // A spring keeps its stiffness, so its flexibility k changes with the column's.
        double gap = 1e3 * ei * sway / (column.Length * column.Length), ratio = 1e9 * ei / column.Section[axis].GrossStiffness;
        double Scaled(double k) => k is 0 or Restraints.Pin ? k : k * ratio;
        Restraints ends = column.Ends[axis];
        (double bottom, double top) =
            new Restraints(true, Scaled(ends.Bottom), Scaled(ends.Top)).EndMoments(null, null, gap, -gap);
        return new MomentLine(bottom, top, 0);
    }

    /// <summary>
    /// How much of e2d counts. A straight column does not deflect about an axis about which nothing bends it. So about the
    /// axis without the imperfection, e2d grows with the moment, and is whole once that is as large as the imperfection's.
    /// </summary>
    private static double DeflectingShare(in CodeColumn column, in Bending bending, in SecantColumn secant)
    {
        if (bending.Leads || secant.E0d > 0)
        {
            return 1;
        }

        double e0d = E0d(AlphaI(column.Length), column.L0[bending.Axis], column.Section[bending.Axis].D(bending.Sign));
        return Math.Min(1, 1e3 * secant.Line.Size / (column.Thrust * e0d));
    }

    private double ChiD(in CodeColumn column, in Bending bending, double firstOrderMoment, out double chiIrr)
    {
        ref readonly BentSection bent = ref column.Section[bending.Axis];
        chiIrr = ChiIrr(epsCInf ?? LongTermStrain(column, bending, firstOrderMoment), bent.D(bending.Sign));
        return chiIrr
            + (actual && bending.Resistance > 0 ? bending.Curvature : YieldCurvature(column.Section.YieldStrain, bent.Lever));
    }

    /// <summary>εc∞: φef times the elastic strain of the compressed face under first-order forces, plus shrinkage.</summary>
    private static double LongTermStrain(in CodeColumn column, in Bending bending, double moment)
    {
        ColumnSection section = column.Section;
        ref readonly BentSection bent = ref section[bending.Axis];
        double stress = 1e3 * column.Thrust / section.Ac + 1e6 * Math.Max(0, moment) * bent.Faces[-bending.Sign] / bent.I;
        double creep = column.Creep > 0 ? column.Creep * Math.Min(stress, section.Fcd) / section.Concrete.Modulus!.Value : 0;
        return creep + Math.Max(0, -section.Concrete.FreeStrain);
    }

    /// <summary>Σ Mdi / ci of a first-order moment. What is no basic load case takes π².</summary>
    private static double OverC(in Restraints ends, in MomentLine line, int sign, double largest)
    {
        if (!ends.IsDeterminate || largest <= 0)
        {
            return largest / Sine;
        }

        var shares = MomentShares.Of(line, sign);
        return ends.Braced
            ? shares.Over(Constant, Parabolic, Sine, Sine)
            : shares.Over(Constant, Parabolic, CantileverLineLoad, Triangular);
    }
}

/// <summary>A column with a constant secant stiffness. Moments are in kNm, and count in the sign of the bending.</summary>
/// <param name="Line">The first-order moments in their own signs, with those from an imposed displacement.</param>
/// <param name="E0d">In mm.</param>
/// <param name="First">Σ Mdi, the imperfection's included.</param>
/// <param name="FirstOverC">Σ Mdi / ci.</param>
/// <param name="Chi">χd in 1/mm, with <paramref name="ChiIrr"/>.</param>
/// <param name="ChiIrr">From creep and shrinkage.</param>
/// <param name="EI">MRd / χd in kNm². Not a number where the section has no MRd.</param>
internal readonly record struct SecantColumn(
    MomentLine Line, double E0d, double First, double FirstOverC, double Chi, double ChiIrr, double EI)
{
    /// <summary>e2d in mm at a multiple of the load, by Vianello's factor 1 / (1 - α). Infinite from buckling on.</summary>
    public double Deflection(double factor, double thrust, double lcr)
    {
        double alpha = 1e3 * factor * thrust / Ncr(1e9 * EI, lcr);
        return alpha < 1 ? factor * FirstOverC * lcr * lcr / (1e3 * EI * (1 - alpha)) : double.PositiveInfinity;
    }
}
