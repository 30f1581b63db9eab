namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>
/// The largest first-order moment of one sign, split by the shapes that make it up, in kNm. No share is negative, and
/// each follows the load without a jump, so a factor c that is weighted by them does too.
/// </summary>
/// <param name="Constant">What acts along the whole column.</param>
/// <param name="Convex">What a line load adds at mid-height, as on a pinned column.</param>
/// <param name="Concave">What a line load adds at an end, as at the foot of a cantilever.</param>
/// <param name="Linear">The rest, which rises along a straight line.</param>
internal readonly record struct MomentShares(double Constant, double Convex, double Concave, double Linear)
{
    public static MomentShares Of(in MomentLine line, int sign)
    {
        double largest = Math.Max(0, line.Largest(sign));
        double constant = Math.Clamp(-line.Largest(-sign), 0, largest);
        double varying = largest - constant;
        double convex = Math.Clamp(sign * line.Parabola, 0, varying);
        double concave = Math.Clamp(-4 * sign * line.Parabola, 0, varying);
        return new MomentShares(constant, convex, concave, varying - convex - concave);
    }

    /// <summary>Σ Mi / ci, with the c of each shape.</summary>
    public double Over(double constant, double convex, double concave, double linear) =>
        Constant / constant + Convex / convex + Concave / concave + Linear / linear;
}
