using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>What the two simplified methods of EN 1992-1-1 share: first-order moments, λlim and the envelope.</summary>
internal abstract class En1992Method(En1992Rules rules, bool usesFormula) : CodeMethod
{
    public static readonly Field RelativeForce = new("n_relative", "Relative axial force", "n = |N| / (A_{c} f_{cd})");
    public static readonly Field Omega = new("omega", "Mechanical steel ratio", "ω = A_{s} f_{yd} / (A_{c} f_{cd})");
    public static readonly AxisField LambdaLim = new("slenderness_limit_*", "Limiting slenderness", "λ_{lim}");
    public static readonly AxisField Ei = new("ei_*_mm", "Eccentricity", "e_{i}");
    public static readonly AxisField MMin = new("M*_min_kNm", "Least moment", "M_{min}");

    public sealed override IBiaxialFormula? BiaxialFormula => usesFormula ? Rules.BiaxialFormula : null;

    public En1992Rules Rules { get; } = rules;

    /// <summary>Of the design moment with second order, in the edition of 2004.</summary>
    public abstract string DesignClause { get; }

    /// <summary>The result columns of the steps. Each method's own follow.</summary>
    protected static Term[] SharedColumns => [RelativeForce, Omega, LambdaLim, Ei, MMin];

    public sealed override DesignMoment Design(in CodeColumn column, in Bending bending, StepColumns? steps) =>
        Design(column, bending, steps, out _);

    /// <summary>M0e with its sign, and what a line load adds to its size, of the span that the design takes.</summary>
    public (double M0e, double Added) EquivalentMoment(in CodeColumn column, in Bending bending)
    {
        Design(column, bending, null, out int sign);
        MomentLine line = column.SpanLine(bending.Axis, bending.Sign);
        double equivalent = SpanMoment.Equivalent(line, sign);
        return (NegativeZero.Clear(
            sign * equivalent), SpanMoment.Of(column.Ends[bending.Axis], line, sign, 0).Moment - equivalent);
    }

    /// <summary>Adds the part of the sheet that leads to M2.</summary>
    public abstract void RecordSecondOrder(Steps steps, CodeColumn column);

    /// <summary><paramref name="spanSign"/> is the sign of the span's moment M0Ed.</summary>
    private DesignMoment Design(in CodeColumn column, in Bending bending, StepColumns? steps, out int spanSign)
    {
        spanSign = bending.Sign;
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
        if (steps is not null)
        {
            steps.Set(RelativeForce, column.RelativeForce);
            steps.Set(Omega, column.Section.Omega);
            steps.Set(LambdaLim, limit);
            steps.Set(Ei, ei);
            steps.Set(MMin, sign * least);
        }

        DesignMoment envelope = Envelope(column, bending, column.Thrust * ei / 1e3, isSlender, steps, ref spanSign);
        return envelope with { Design = double.MaxNumber(envelope.Design, least) };
    }

    /// <summary><paramref name="c0"/> describes the shape of the first-order moment.</summary>
    protected abstract SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double c0, StepColumns? steps);

    /// <summary>5.8.8.2: max(M02 + N ei, M0Ed + M2, |M01| + M2 / 2). <paramref name="imperfection"/> is N ei.</summary>
    private DesignMoment Envelope(
        in CodeColumn column, in Bending bending, double imperfection, bool isSlender, StepColumns? steps,
        ref int spanSign)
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
        double bowSecond = side > 0 ? second : SecondOrderOf(column, axis, bow.C0, null).At(bow.Moment);
        double atEnd = sign * line.SmallerEnd + bowSecond / 2;
        if (atEnd <= envelope.Design)
        {
            return envelope;
        }

        SecondOrderOf(column, axis, bow.C0, steps);
        spanSign = side * sign;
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
