using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>
/// The moments M0 of a column that EN 1992-1-1 (5.19) compares. <paramref name="rules"/> is null without a code.
/// </summary>
internal sealed class FirstOrderColumn(ColumnSettings column, ColumnRules? rules)
{
    public bool CreepFollowsAxialForce => rules is { CreepFollowsAxialForce: true };

    /// <summary>
    /// The largest first-order moments under these values of a load row, with the imperfection, as magnitudes. One about an
    /// axis that is not checked is 0. A fault of the row is left for the column's method to report.
    /// </summary>
    public Forces Largest(Section section, ReadOnlySpan<double> variant, ReadOnlySpan<double> values)
    {
        AreaMoments gross = section.GrossMoments();

        ColumnFrame frame = column.Read(variant);
        double n = ForceFields.Of(values).N, thrust = Math.Max(0, -n);
        var toCentroid = new Forces(0, -n * gross.Centroid.Z / 1e3, n * gross.Centroid.Y / 1e3);
        ColumnLoad load = ColumnLoads.Complete(values, frame, keepsGiven: true, toCentroid, out _);

        // The general method's ratio is that of the column without its intermediate supports.
        frame = column.HasCodeMethod(variant) ? frame : frame with { Held = default };
        ByAxis<double> usual = rules?.EffectiveLengths(frame).Select(l0 => rules.Imperfection(frame.Length, l0, 0))
            ?? frame.Length / 1000;
        double Moment(Axis axis, MomentLine line, double? given)
        {
            int spans = frame.Spans[axis];
            double size = spans == 1 ? line.Size : Math.Max(line.Largest(1, spans), line.Largest(-1, spans));
            return frame.Bends(axis) ? Clean(size + thrust * (given ?? usual[axis]) / 1e3) : 0;
        }

        return new Forces(
            thrust, Moment(Axis.Y, load.My, frame.Imperfection?.Z), Moment(Axis.Z, load.Mz, frame.Imperfection?.Y));
    }

    /// <summary>Rounding in the centroid must not pass for a moment.</summary>
    private static double Clean(double moment) => moment < 1e-6 ? 0 : moment;
}
