using GpuSections.Kernels.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>The signed imperfections of a column among which the worst one is.</summary>
internal static class Imperfections
{
    public const int MostCandidates = 4;

    private const double DefaultShare = 1e-3;

    /// <summary>
    /// Fills <paramref name="candidates"/> with amplitudes of <see cref="ColumnMesh.Mode"/>, and returns their number.
    /// </summary>
    public static int Candidates(in Column column, Span<Point> candidates)
    {
        bool alongY = column.Deflects != Deflects.AlongZ, alongZ = column.Deflects != Deflects.AlongY;
        if (column.Load.N == 0)
        {
            candidates[0] = default;
            return 1;
        }

        if (column.Imperfection is { } given)
        {
            return WithSigns(column, new Point(alongY ? given.Y : 0, alongZ ? given.Z : 0), candidates);
        }

        (double y, double z) = column.CodeImperfection
            ?? DefaultShare * new Point(column.Length / (column.Held.AlongY + 1), column.Length / (column.Held.AlongZ + 1));
        int count = alongY ? WithSigns(column, new Point(y, 0), candidates) : 0;
        return count + (alongZ ? WithSigns(column, new Point(0, z), candidates[count..]) : 0);
    }

    private static int WithSigns(in Column column, Point amplitude, Span<Point> candidates)
    {
        ColumnMoments moments = ColumnMoments.Of(column);
        (bool mirrorsY, bool mirrorsZ) = column.Section.Mirrors;
        int count = 0;
        foreach (double y in Signs(column, amplitude.Y, mirrorsY, moments.Foot.Y, moments.Head.Y, moments.Parabola.Y))
        {
            foreach (double z in Signs(column, amplitude.Z, mirrorsZ, moments.Foot.Z, moments.Head.Z, moments.Parabola.Z))
            {
                candidates[count++] =
                    new Point(NegativeZero.Clear(y * amplitude.Y), NegativeZero.Clear(z * amplitude.Z));
            }
        }

        return count;
    }

    /// <summary>One sign will do where the section is symmetric and the first-order moment has one sign all along.</summary>
    private static ReadOnlySpan<double> Signs(
        in Column column, double amplitude, bool mirrors, double foot, double head, double parabola)
    {
        double least = Math.Min(Math.Min(foot, head), parabola), most = Math.Max(Math.Max(foot, head), parabola);
        mirrors &= !column.HoldsAxial || column.Section.Centroid == default;
        if (amplitude == 0 || (mirrors && least == 0 && most == 0))
        {
            return [1];
        }

        bool obvious = mirrors && least * most >= 0 && column.IsDeterminate;
        return !obvious ? [1, -1] : most > 0 == column.Load.N < 0 ? [1] : [-1];
    }
}

/// <summary>A column's load in the kernels' terms, at its ends and as the parabola's share at mid-height.</summary>
internal readonly record struct ColumnMoments(SectionVector Foot, SectionVector Head, SectionVector Parabola)
{
    public static ColumnMoments Of(in Column column)
    {
        (double n, MomentLine my, MomentLine mz) = column.Springs?.Applied ?? column.Load;
        return new ColumnMoments(
            column.Section.ToKernel(new Forces(n, my.Bottom, mz.Bottom)), column.Section.ToKernel(new Forces(n, my.Top, mz.Top)),
            column.Section.ToKernel(new Forces(0, my.Parabola, mz.Parabola)));
    }
}
