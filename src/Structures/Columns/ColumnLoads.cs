using GpuSections.Kernels.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Columns;

/// <summary>What is to be said about a load row: a fault of one of its keys, or a note on something that is not used.</summary>
internal record struct LoadRemark(string? FaultKey, string? Text);

/// <summary>Completes a row of <c>loads</c> by statics and, for an elastic column, by compatibility.</summary>
internal static class ColumnLoads
{
    public const int N = 0, My = 1, Mz = 2, MyTop = 3, MzTop = 4, MyBottom = 5, MzBottom = 6, Hz = 7, Hy = 8, Qz = 9, Qy = 10;
    public const int MySpan = 11, MzSpan = 12;

    /// <summary>End moments are often rounded, so a head force may miss them by this share.</summary>
    private const double Rounding = 0.01;

    private const string OtherAxisNote = "Loads about the other axis are left out, since 'axes' names one axis.";
    private const string HeldHeadNote = "A head force goes straight into the support of a braced column and bends nothing.";
    private const string ClampNote = "The moment given at a fixed end is checked on the section with N. "
        + "The column is traced with the one that follows from compatibility.";

    /// <summary>Each key that bends about y is followed by its counterpart about z.</summary>
    public static IReadOnlyList<NumberKey> Keys { get; } =

    [
        LoadsKey.N, LoadsKey.My, LoadsKey.Mz,
        LoadsKey.Force("My_top", "The first-order moment about y at the head, in kNm."),
        LoadsKey.Force("Mz_top", "The first-order moment about z at the head, in kNm."),
        LoadsKey.Force("My_bottom", "The moment about y at the foot, in kNm. Equal signs are single curvature."),
        LoadsKey.Force("Mz_bottom", "The moment about z at the foot, in kNm. Equal signs are single curvature."),
        LoadsKey.Force("Hz", "A force along z at the head, in kN."),
        LoadsKey.Force("Hy", "A force along y at the head, in kN."),
        LoadsKey.Force("qz", "A line load along z, in kN/m."),
        LoadsKey.Force("qy", "A line load along y, in kN/m."),
        LoadsKey.Force("My_span", "The moment about y that a line load adds at mid-height, in kNm."),
        LoadsKey.Force("Mz_span", "The moment about z that a line load adds at mid-height, in kNm."),
    ];

    public static LoadsKey Key { get; } = new(Keys);

    /// <param name="row">One value for each of <see cref="Keys"/>; NaN where it is left out.</param>
    /// <param name="frame">Loads that bend the column about an axis that it leaves out are dropped.</param>
    /// <param name="keepsGiven">Whether a moment given at a fixed end stands, even against compatibility.</param>
    /// <param name="shift">Is added to the row's moments, to refer them to another point.</param>
    /// <param name="remark">The first fault, else the first note.</param>
    public static ColumnLoad Complete(
        ReadOnlySpan<double> row, in ColumnFrame frame, bool keepsGiven, Forces shift, out LoadRemark remark)
    {
        remark = default;
        MomentLine my = Line(row, 0, frame, keepsGiven, shift.My, ref remark);
        MomentLine mz = Line(row, 1, frame, keepsGiven, shift.Mz, ref remark);
        return new ColumnLoad(Given(row[N]) ?? 0, my, mz);
    }

    /// <summary>Whether the row gives a moment, even of zero, at an end where statics alone does not decide it.</summary>
    public static bool GivesRedundantMoment(ReadOnlySpan<double> row, in ColumnFrame frame) =>
        LargestAtEnds(row, frame, stiffest: 0) >= 0;

    /// <summary>Whether it gives a moment at a spring to which the column can shed it.</summary>
    public static bool GivesMomentAtSpring(ReadOnlySpan<double> row, in ColumnFrame frame) =>
        LargestAtEnds(row, frame, Restraints.NearlyFixed) > 0;

    /// <summary>Of the moments given at redundant ends whose k is <paramref name="stiffest"/> or more. Else not a number.</summary>
    private static double LargestAtEnds(ReadOnlySpan<double> row, in ColumnFrame frame, double stiffest)
    {
        double largest = double.NaN;
        for (int axis = 0; axis < 2; axis++)
        {
            ref readonly Restraints ends = ref frame.Ends[(Axis)axis];
            if (ends.Shape is Supports.Pinned or Supports.Cantilever || !frame.Bends((Axis)axis))
            {
                continue;
            }

            foreach ((double k, int end) in (ReadOnlySpan<(double, int)>)[(ends.Bottom, MyBottom), (ends.Top, MyTop)])
            {
                double given = Math.Abs(double.MaxMagnitudeNumber(row[end + axis], row[My + axis]));
                largest = k >= stiffest && k < Restraints.Pin ? double.MaxNumber(largest, given) : largest;
            }
        }

        return largest;
    }

    private static double? Given(double value) => double.IsNaN(value) ? null : value + 0.0;

    private static MomentLine Line(
        ReadOnlySpan<double> row, int axis, in ColumnFrame frame, bool keepsGiven, double shift, ref LoadRemark remark)
    {
        // A force along +z stretches the +z side of a pinned column, which is +My; one along +y gives -Mz.
        (double sign, double metres) = (axis == 0 ? 1 : -1, frame.Length / 1e3);
        ref readonly Restraints ends = ref frame.Ends[(Axis)axis];
        double? both = Given(row[My + axis]), top = Given(row[MyTop + axis]) ?? both,
            bottom = Given(row[MyBottom + axis]) ?? both;
        double? head = Given(row[Hz + axis]);
        double parabola = sign * (Given(row[Qz + axis]) ?? 0) * metres * metres / 8 + (Given(row[MySpan + axis]) ?? 0);
        if (both is not null && (top != both || bottom != both))
        {
            string name = Keys[My + axis].Name;
            Fault(ref remark, name,
                $"sets both ends, but {name}_top or {name}_bottom says otherwise. Give either {name} or the two ends.");
        }

        if (!frame.Bends((Axis)axis))
        {
            Note(ref remark, new MomentLine(bottom ?? 0, top ?? 0, parabola) != default || head is not (null or 0),
                OtherAxisNote);
            return default;
        }

        bottom = (bottom ?? (ends.Bottom == Restraints.Pin ? 0 : null)) + shift;
        top = (top ?? (ends.Top == Restraints.Pin ? 0 : null)) + shift;
        MomentLine line;
        if (ends.Braced)
        {
            Note(ref remark, head is not (null or 0), HeldHeadNote);
            double? Kept(double? given, double k) => keepsGiven || k >= Restraints.NearlyFixed ? given : null;
            (double atFoot, double atHead) =
                ends.EndMoments(Kept(bottom, ends.Bottom), Kept(top, ends.Top), parabola / 3, parabola / 3);
            line = new MomentLine(atFoot, atHead, parabola);
        }
        else
        {
            double fall = sign * (head ?? 0) * metres + 4 * parabola;
            double largest = Math.Max(Math.Max(Math.Abs(bottom ?? 0), Math.Abs(top ?? 0)), 4 * Math.Abs(parabola));
            if ((head, bottom, top - fall) is (not null, { } given, { } byStatics)
                && Math.Abs(given - byStatics) > Rounding * Math.Max(largest, Math.Abs(byStatics)))
            {
                string name = Keys[My + axis].Name;
                Fault(ref remark, Keys[Hz + axis].Name, $"this head force contradicts the end moments: it gives {name}_bottom = "
                    + $"{Setting.Show(Math.Round(byStatics - shift, 3))}, not {Setting.Show(given - shift)}. "
                    + $"Leave out one of them; '{name}' sets both ends.");
            }

            bool kept = keepsGiven || ends.Bottom + ends.Top >= Restraints.NearlyFixed;
            line = kept ? Swaying(ends, bottom, top, fall, parabola) : Swaying(ends, null, null, top - bottom ?? fall, parabola);
        }

        static bool Differs(double? given, double used) =>
            given is { } moment && Math.Abs(moment - used) > Rounding * Math.Abs(used);
        Note(ref remark, Differs(bottom, line.Bottom) || Differs(top, line.Top), ClampNote);
        return line;
    }

    /// <summary>
    /// By statics, the moment falls by <paramref name="fall"/> from head to foot. Compatibility gives the rest.
    /// </summary>
    private static MomentLine Swaying(in Restraints ends, double? bottom, double? top, double fall, double parabola)
    {
        double atHead = top ?? bottom + fall ?? (fall * (0.5 + ends.Bottom) - 2 * parabola / 3) / (1 + ends.Bottom + ends.Top);
        return new MomentLine(bottom ?? atHead - fall + 0.0, atHead + 0.0, parabola);
    }

    private static void Note(ref LoadRemark remark, bool applies, string text) => remark.Text ??= applies ? text : null;

    private static void Fault(ref LoadRemark remark, string key, string problem) =>
        remark = remark.FaultKey is null ? new LoadRemark(key, problem) : remark;
}
