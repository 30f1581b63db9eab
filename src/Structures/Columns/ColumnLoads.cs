using GpuSections.Kernels.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Columns;

/// <summary>What is to be said about a load row: a fault of one of its keys, or a note on something that is not used.</summary>
internal record struct LoadRemark(string? FaultKey, string? Text);

/// <summary>Completes a row of <c>loads</c> by statics.</summary>
internal static class ColumnLoads
{
    public const int N = 0, My = 1, Mz = 2, MyTop = 3, MzTop = 4, MyBottom = 5, MzBottom = 6, Hz = 7, Hy = 8, Qz = 9, Qy = 10;

    /// <summary>End moments are often rounded, so a head force may miss them by this share.</summary>
    private const double Rounding = 0.01;

    private const string OtherAxisNote = "Loads about the other axis are left out, since 'axes' names one axis.";
    private const string HeldHeadNote = "A head force goes straight into the support of a braced column and bends nothing.";
    private const string ClampNote = "The moment given at a fixed end is not used: it follows from compatibility.";

    /// <summary>Each key that bends about y is followed by its counterpart about z.</summary>
    public static IReadOnlyList<LoadKey> Keys { get; } =
        LoadKey.Forces("N", "My", "Mz", "My_top", "Mz_top", "My_bottom", "Mz_bottom", "Hz", "Hy", "qz", "qy");

    /// <param name="row">One value for each of <see cref="Keys"/>; NaN where it is left out.</param>
    /// <param name="length">In mm.</param>
    /// <param name="supports">How the ends are held.</param>
    /// <param name="deflects">Loads that bend the column another way are left out.</param>
    /// <param name="remark">The first fault, else the first note.</param>
    public static ColumnLoad Complete(ReadOnlySpan<double> row, double length, Supports supports, Deflects deflects, out LoadRemark remark)
    {
        remark = default;
        MomentLine my = Line(row, 0, length / 1e3, supports, deflects != Deflects.AlongY, ref remark);
        MomentLine mz = Line(row, 1, length / 1e3, supports, deflects != Deflects.AlongZ, ref remark);
        return new ColumnLoad(Given(row[N]) ?? 0, my, mz);
    }

    private static double? Given(double value) => double.IsNaN(value) ? null : value + 0.0;

    private static MomentLine Line(ReadOnlySpan<double> row, int axis, double metres, Supports supports, bool bends, ref LoadRemark remark)
    {
        // A force along +z stretches the +z side of a pinned column, which is +My; one along +y gives -Mz.
        double sign = axis == 0 ? 1 : -1;
        double? both = Given(row[My + axis]), top = Given(row[MyTop + axis]) ?? both, bottom = Given(row[MyBottom + axis]) ?? both;
        double? head = Given(row[Hz + axis]);
        double parabola = sign * (Given(row[Qz + axis]) ?? 0) * metres * metres / 8;
        if (both is not null && (top != both || bottom != both))
        {
            string name = Keys[My + axis].Name;
            Fault(ref remark, name, $"sets both ends, but {name}_top or {name}_bottom says otherwise. Give either {name} or the two ends.");
        }

        var line = new MomentLine(bottom ?? 0, top ?? 0, parabola);
        if (!bends)
        {
            Note(ref remark, line != default || head is not (null or 0), OtherAxisNote);
            return default;
        }

        if (supports == Supports.Cantilever)
        {
            double byStatics = line.Top - sign * (head ?? 0) * metres - 4 * parabola + 0.0;
            double largest = Math.Max(Math.Max(Math.Abs(line.LargerEnd), Math.Abs(byStatics)), 4 * Math.Abs(parabola));
            if (head is not null && bottom is not null && Math.Abs(line.Bottom - byStatics) > Rounding * largest)
            {
                string name = Keys[My + axis].Name;
                Fault(ref remark, Keys[Hz + axis].Name, $"this head force contradicts the end moments: it gives {name}_bottom = "
                    + $"{Setting.Show(Math.Round(byStatics, 3))}, not {Setting.Show(line.Bottom)}. Leave out one of them; '{name}' sets both ends.");
            }

            return line with { Bottom = bottom ?? byStatics };
        }

        Note(ref remark, head is not (null or 0), HeldHeadNote);
        if (supports == Supports.Pinned)
        {
            return line;
        }

        // What an elastic column would have at its fixed ends; the tracer finds the real values.
        double clamping = (supports == Supports.Fixed ? -2 * parabola / 3 : -line.Top / 2 - parabola) + 0.0;
        bool Differs(double? given) => given is { } moment && Math.Abs(moment - clamping) > Rounding * Math.Abs(clamping);
        Note(ref remark, Differs(bottom) || (supports == Supports.Fixed && Differs(top)), ClampNote);
        return new MomentLine(clamping, supports == Supports.Fixed ? clamping : line.Top, parabola);
    }

    private static void Note(ref LoadRemark remark, bool applies, string text) => remark.Text ??= applies ? text : null;

    private static void Fault(ref LoadRemark remark, string key, string problem) =>
        remark = remark.FaultKey is null ? new LoadRemark(key, problem) : remark;
}
