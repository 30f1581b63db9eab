using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1992.En1992Parameters;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>What EN 1992-1-1 asks of a column whatever the method.</summary>
internal sealed class En1992Rules(NationalValues national, bool is2023) : ColumnRules
{
    private readonly bool _usesE0WithSecondOrder = national[E0WithSecondOrder];

    public bool Is2023 => is2023;

    public override bool ChecksDesignState { get; } = national[GeneralMeanValues];

    public override bool HasLeastMoment => true;

    public double BasicInclination { get; } = national[Theta0];

    public double LeastAlphaH { get; } = national[AlphaHMin];

    public double LeastE0 { get; } = national[E0Min];

    public double LimitFactor { get; } = national[LambdaLimFactor];

    public bool HasLimitByN { get; } = national[LambdaLimByN];

    public double LeastK { get; } = national[KMin];

    public double GammaCE { get; } = national[En1992Parameters.GammaCE];

    public bool UsesK1 { get; } = national[K1];

    public BiaxialFormula BiaxialFormula { get; } = new(national[ReducedDepth]);

    public bool UsesEndImperfection { get; } = national[EndImperfection];

    /// <summary>Whether the two end moments enter the rules, and not just the largest moment.</summary>
    public static bool UsesEndMoments(in CodeColumn column, Axis axis) =>
        column.Ends[axis].Braced && column.Spans[axis] == 1;

    /// <summary>A clause of the edition of 2004, which that of 2023 numbers otherwise.</summary>
    public string? Cite(string clause) => is2023 ? null : clause;

    /// <summary>Figure 5.7 for the supports that have a name, else 5.8.3.2 (3).</summary>
    public override double LengthFactor(in Restraints ends) => ends.Ideal switch
    {
        Supports.Pinned => 1,
        Supports.Cantilever => 2,
        Supports.FixedPinned => 0.7,
        Supports.Fixed => 0.5,
        _ when ends.Braced => Slenderness.Braced(Math.Max(ends.Bottom, LeastK), Math.Max(ends.Top, LeastK)),
        _ => Slenderness.Unbraced(Math.Max(ends.Bottom, LeastK), Math.Max(ends.Top, LeastK)),
    };

    public override double Imperfection(double length, double l0, double d) =>
        Eccentricities.Ei(Inclination(length), l0);

    public double Inclination(double length) => Eccentricities.ThetaI(BasicInclination, length, LeastAlphaH);

    /// <summary>λlim of a column under compression: 5.8.3.1 (1).</summary>
    public double SlendernessLimit(in CodeColumn column, Axis axis) => HasLimitByN
        ? Slenderness.GermanLimit(column.RelativeForce)
        : Slenderness.Limit(
            LimitFactor, column.Creep, column.Section.Omega, MomentRatio(column, axis), column.RelativeForce);

    public bool IsSlender(in CodeColumn column, Axis axis) => column.Slenderness(axis) > SlendernessLimit(column, axis);

    public override double LeastMoment(in CodeColumn column, Axis axis) =>
        LeastMoment(column, axis, IsSlender(column, axis));

    /// <summary>
    /// N e0 of 6.1 (4) in kNm, which is to be checked with both signs. Not a number where it does not apply: on a
    /// slender column of an annex that drops it, and where the moment keeps an unsymmetric section to one side.
    /// </summary>
    public double LeastMoment(in CodeColumn column, Axis axis, bool isSlender)
    {
        ref readonly BentSection bent = ref column.Section[axis];
        MomentLine line = column.Line(axis);
        double least = column.Thrust * Eccentricities.E0(bent.H, LeastE0) / 1e3;

        // Over an intermediate support the moment changes its sign, so some section has none.
        bool mayBendEitherWay =
            bent.Mirrors || column.Spans[axis] > 1 || Math.Min(line.Largest(1), line.Largest(-1)) > -least;
        return mayBendEitherWay && (!isSlender || _usesE0WithSecondOrder) ? least : double.NaN;
    }

    /// <summary>
    /// rm, with N ei in both end moments, so that it tends to 1 where the imperfection causes most of the moment. A line
    /// load raises it to that of the straight line with as large a moment at mid-height.
    /// </summary>
    public double MomentRatio(in CodeColumn column, Axis axis)
    {
        MomentLine line = column.Line(axis);
        if (!UsesEndMoments(column, axis) || line.LargerEnd == 0)
        {
            return 1;
        }

        // A smaller imperfection in the job does not let a negligible moment decide the ratio.
        double ei = Math.Max(column.GivenImperfection(axis) ?? 0, Imperfection(column.Length, column.L0[axis], 0));
        double imperfection = column.Thrust * ei / 1e3;
        double m01 = Math.Sign(line.LargerEnd) * line.SmallerEnd + imperfection;
        double m02 = Math.Abs(line.LargerEnd) + imperfection;
        return Math.Min(1, (m01 + 2 * Math.Abs(line.Parabola)) / m02);
    }
}
