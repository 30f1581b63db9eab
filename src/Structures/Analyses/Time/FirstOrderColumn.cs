using GpuSections.Kernels.Columns;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Time;

/// <summary>
/// The moments M0 of a column that EN 1992-1-1 (5.19) compares. <paramref name="rules"/> is null without a code.
/// </summary>
internal sealed class FirstOrderColumn(ColumnSettings column, ColumnRules? rules)
{
    /// <summary>
    /// The largest first-order moments under these values of a load row, with the imperfection, as magnitudes. One about an
    /// axis that is not checked is 0. A fault of the row is left for the column's method to report.
    /// </summary>
    public Forces Largest(Section section, ReadOnlySpan<double> variant, ReadOnlySpan<double> values)
    {
        AreaMoments gross = default;
        foreach (Region region in section.Regions)
        {
            gross += AreaMoments.Of(region.Outlines, region.Circles, default);
        }

        ColumnFrame frame = column.Read(variant);
        double n = ForceColumns.Of(values).N, thrust = Math.Max(0, -n);
        var toCentroid = new Forces(0, -n * gross.Centroid.Z / 1e3, n * gross.Centroid.Y / 1e3);
        ColumnLoad load = ColumnLoads.Complete(values, frame, keepsGiven: true, toCentroid, out _);
        double usual = rules?.Imperfection(frame.Length, frame.Length * rules.LengthFactor(frame.Ends), 0) ?? frame.Length / 1000;
        Point imperfection = frame.Imperfection ?? new Point(usual, usual);
        return new Forces(
            thrust,
            frame.Deflects == Deflects.AlongY ? 0 : Clean(load.My.Size + thrust * imperfection.Z / 1e3),
            frame.Deflects == Deflects.AlongZ ? 0 : Clean(load.Mz.Size + thrust * imperfection.Y / 1e3));
    }

    /// <summary>Rounding in the centroid must not pass for a moment.</summary>
    private static double Clean(double moment) => moment < 1e-6 ? 0 : moment;
}
