using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>What the two simplified methods of EN 1992-1-1 share: first-order moments, λlim and the envelope.</summary>
internal abstract class En1992Method(En1992Rules rules, bool usesFormula) : CodeMethod
{
    public sealed override IBiaxialFormula? BiaxialFormula => usesFormula ? Rules.BiaxialFormula : null;

    /// <summary>The result columns of the steps; * stands for the axis. Each method's own follow.</summary>
    protected static string[] SharedSteps { get; } = ["n_relative", "omega", "slenderness_limit_*", "ei_*_mm", "M*_min_kNm"];

    protected En1992Rules Rules { get; } = rules;

    public sealed override DesignMoment Design(in CodeColumn column, in Bending bending, Span<double> steps)
    {
        (Axis axis, int sign) = (bending.Axis, bending.Sign);
        double largest = column.SpanLine(axis, sign).Largest(sign);
        if (column.Thrust == 0)
        {
            return new DesignMoment(largest, 0, largest);
        }

        double ei = column.GivenImperfection(axis)
            ?? (bending.Leads ? Rules.Imperfection(column.Length, column.L0[axis], 0) : 0);
        double limit = Rules.SlendernessLimit(column, axis);
        bool isSlender = column.Slenderness(axis) > limit;
        double least = bending.Leads ? Rules.LeastMoment(column, axis, isSlender) : double.NaN;
        if (!steps.IsEmpty)
        {
            ReadOnlySpan<double> shared = [column.RelativeForce, column.Section.Omega, limit, ei, sign * least];
            shared.CopyTo(steps);
            steps = steps[SharedSteps.Length..];
        }

        DesignMoment envelope = Envelope(column, bending, column.Thrust * ei / 1e3, isSlender, steps);
        return envelope with { Design = double.MaxNumber(envelope.Design, least) };
    }

    /// <summary><paramref name="c0"/> describes the shape of the first-order moment.</summary>
    protected abstract SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double c0, Span<double> steps);

    /// <summary>5.8.8.2: max(M02 + N ei, M0Ed + M2, |M01| + M2 / 2). <paramref name="imperfection"/> is N ei.</summary>
    private DesignMoment Envelope(
        in CodeColumn column, in Bending bending, double imperfection, bool isSlender, Span<double> steps)
    {
        (Axis axis, int sign) = (bending.Axis, bending.Sign);
        MomentLine line = column.SpanLine(axis, sign);
        var span = SpanMoment.Of(column.Ends[axis], line, sign, imperfection);
        SecondOrder rule = SecondOrderOf(column, axis, span.C0, steps);
        double second = rule.At(span.Moment);
        double firstOrder = line.Largest(sign) + (Rules.UsesEndImperfection ? imperfection : 0);

        // λlim lets second order be neglected, but not a column that buckles.
        double inSpan = span.Moment + (isSlender || rule.Buckles ? second : 0);
        var envelope = new DesignMoment(
            span.Moment, second, Math.Max(firstOrder, inSpan), isSlender ? rule.OutOfScope : null);
        if (!isSlender || !column.Ends[axis].Braced || sign * line.SmallerEnd <= 0)
        {
            return envelope;
        }

        // M0Ed and M2 are those of the span, which in double curvature bends the other way.
        var opposite = SpanMoment.Of(column.Ends[axis], line, -sign, imperfection);
        (SpanMoment bow, int side) = opposite.Moment > span.Moment ? (opposite, -1) : (span, 1);
        double bowSecond = side > 0 ? second : SecondOrderOf(column, axis, bow.C0, []).At(bow.Moment);
        double atEnd = sign * line.SmallerEnd + bowSecond / 2;
        if (atEnd <= envelope.Design)
        {
            return envelope;
        }

        SecondOrderOf(column, axis, bow.C0, steps);
        return envelope with { First = side * bow.Moment, Second = side * bowSecond, Design = atEnd };
    }

    /// <summary>M2 in kNm is <paramref name="Moment"/> plus <paramref name="Growth"/> times M0Ed.</summary>
    protected readonly record struct SecondOrder(double Moment, double Growth, string? OutOfScope)
    {
        /// <summary>Whether N is at or above NB.</summary>
        public bool Buckles => double.IsInfinity(Growth);

        public double At(double first) => Buckles ? Growth : Moment + Growth * Math.Max(0, first);
    }
}
