using GpuSections.Structures.Codes.En1992;

namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>What the two simplified methods of EN 1992-1-1 share: first-order moments, λlim and the envelope.</summary>
internal abstract class En1992Method(En1992Rules rules, bool usesFormula) : CodeMethod
{
    public sealed override En1992Rules? BiaxialFormula => usesFormula ? Rules : null;

    /// <summary>The result columns of the steps; * stands for the axis. Each method's own follow.</summary>
    protected static string[] SharedSteps { get; } = ["n_relative", "omega", "slenderness_limit_*", "ei_*_mm", "M*_min_kNm"];

    protected En1992Rules Rules { get; } = rules;

    public sealed override DesignMoment Design(in CodeColumn column, in Bending bending, Span<double> steps)
    {
        (Axis axis, int sign) = (bending.Axis, bending.Sign);
        (MomentLine line, double thrust, ColumnSection section) = (column.Line(axis), column.Thrust, column.Section);
        double largest = line.Largest(sign);
        if (thrust == 0)
        {
            return new DesignMoment(largest, 0, largest);
        }

        (double m01, double m02, double n) = (line.SmallerEnd, line.LargerEnd, 1e3 * thrust / (section.Ac * section.Fcd));
        double? given = column.GivenImperfection(axis);
        double ei = given ?? Rules.Imperfection(column.Length, column.L0, 0),
            acting = bending.Leads || given is not null ? ei : 0;

        // 5.8.3.1 (1): rm = 1 where the column sways, or imperfections and line loads cause most of the moment.
        bool endsGovern = column.Ends.Braced && Math.Abs(m02) > Math.Abs(line.Parabola) + thrust * ei / 1e3;

        // A lesser line load raises rm to that of the straight line with as large a moment at mid-height.
        double rm = endsGovern ? Math.Min(1, m01 / m02 + 2 * Math.Abs(line.Parabola / m02)) : 1;
        double limit = Rules.SlendernessLimit(n, section.Omega, column.Creep, rm);
        bool slender = column.Slenderness(axis) > limit;

        // 5.8.8.2 (2) and 5.8.7.3 (3): the equivalent moment is for a braced column without loads between its ends.
        bool equivalent = column.Ends.Braced && line.Parabola == 0;
        double m0e = equivalent ? sign * Eccentricities.M0e(m01, m02) : largest, imperfect = thrust * acting / 1e3;
        SecondOrder rule = SecondOrderOf(column, axis, n, steps.IsEmpty ? steps : steps[SharedSteps.Length..]);
        double first = m0e + imperfect, second = rule.At(first), design = Math.Max(largest, first + (slender ? second : 0));
        if (slender && equivalent && sign * m01 > 0)
        {
            double inSpan = Math.Abs(m0e) + imperfect, atEnd = sign * m01 + rule.At(inSpan) / 2;
            if (atEnd > design)
            {
                // M0Ed and M2 are those of the span, which in double curvature bends the other way.
                (first, second, design) = (Math.Sign(m0e) * inSpan, Math.Sign(m0e) * rule.At(inSpan), atEnd);
            }
        }

        // 6.1 (4) is a floor, on any side to which the column may bend.
        bool hasFloor = bending.Leads && (!slender || Rules.UsesE0WithSecondOrder) && design >= 0;
        double least = hasFloor ? thrust * Rules.LeastEccentricity(section[axis].H) / 1e3 : double.NaN;
        if (!steps.IsEmpty)
        {
            ReadOnlySpan<double> shared = [n, section.Omega, limit, acting, sign * least];
            shared.CopyTo(steps);
        }

        return new DesignMoment(first, second, hasFloor ? Math.Max(design, least) : design, slender ? rule.OutOfScope : null);
    }

    /// <summary><paramref name="n"/> is NEd / (Ac fcd).</summary>
    protected abstract SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double n, Span<double> steps);

    /// <summary>M2 in kNm is <paramref name="Moment"/> plus <paramref name="Growth"/> times M0Ed.</summary>
    protected readonly record struct SecondOrder(double Moment, double Growth, string? OutOfScope)
    {
        public double At(double first) => double.IsInfinity(Growth) ? Growth : Moment + Growth * Math.Max(0, first);
    }
}
