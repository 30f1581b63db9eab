using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using static GpuSections.Structures.Codes.En1992.NominalStiffness;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>The first-order moment to which EN 1992-1-1 adds second order, for one sign of bending.</summary>
/// <param name="Moment">M0Ed in kNm, with the imperfection. It is positive where it has that sign.</param>
/// <param name="C0">5.8.7.3 (2), weighted by the share that each shape has in the moment.</param>
internal readonly record struct SpanMoment(double Moment, double C0)
{
    /// <summary><paramref name="imperfection"/> is N ei, which is constant along the column.</summary>
    public static SpanMoment Of(in Restraints ends, in MomentLine line, int sign, double imperfection)
    {
        (double moment, double overC) = ends.Braced ? Braced(line, sign) : Swaying(ends, line, sign);
        double c0 = moment > 0 ? (moment + imperfection) / (overC + imperfection / Constant) : Constant;
        return new SpanMoment(moment + imperfection, c0);
    }

    /// <summary>M0e, positive where it has this sign.</summary>
    public static double Equivalent(in MomentLine line, int sign) =>
        Eccentricities.M0eToward(sign * line.Bottom, sign * line.Top);

    /// <summary>
    /// 5.8.8.2 (2) and 5.8.7.3 (3) allow the equivalent moment only without loads between the ends. Twice a line
    /// load's moment leads from it to the largest moment, on the safe side and without a jump.
    /// </summary>
    private static (double Moment, double OverC) Braced(in MomentLine line, int sign)
    {
        double equivalent = Equivalent(line, sign);
        double moment = Math.Min(line.Largest(sign), equivalent + 2 * Math.Abs(line.Parabola));
        double constant = Math.Max(0, equivalent);
        return (moment, constant / Constant + (moment - constant) / Parabolic);
    }

    /// <summary>Over its effective length, a head force gives a triangle if the foot is fixed.</summary>
    private static (double Moment, double OverC) Swaying(in Restraints ends, in MomentLine line, int sign)
    {
        double linear = ends is { IsDeterminate: true, Bottom: 0 } ? Triangular : Other;
        return (line.Largest(sign), MomentShares.Of(line, sign).Over(Constant, Parabolic, Other, linear));
    }
}
