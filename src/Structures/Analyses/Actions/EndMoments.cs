using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Actions;

/// <summary>
/// Makes the loads of a column fit to be added up. A moment left out at a restrained end follows from statics, so it is
/// not 0, and cannot be added to one that another action gives.
/// </summary>
internal sealed class EndMoments
{
    private readonly bool _isColumn;
    private readonly ByAxis<int[]> _restrained;

    public EndMoments(IReadOnlyList<NumberKey> keys, SettingsMap analysis)
    {
        _isColumn = keys.Take(ColumnLoads.Keys.Count).SequenceEqual(ColumnLoads.Keys);
        JobNode? supports = analysis.Find("supports") ?? (analysis.Find("column") as JobMap)?.Find("supports");
        _restrained =
            AxisKeys.Names.Select(axis => Restrained(supports is JobMap byAxis ? byAxis.Find(axis) : supports));
    }

    /// <summary>
    /// Turns <c>My</c> and <c>Mz</c> into their two ends. The last two arguments gather a bit for each key that earlier rows
    /// give and leave out.
    /// </summary>
    public InputException? Spread(LoadSet loads, int row, Span<double> values, ref int given, ref int omitted)
    {
        for (int axis = 0; axis < 2 && _isColumn; axis++)
        {
            bool bends = Math.Abs(values[ColumnLoads.Hz + axis]) > 0 || Math.Abs(values[ColumnLoads.Qz + axis]) > 0
                || Math.Abs(values[ColumnLoads.MySpan + axis]) > 0;
            double both = values[ColumnLoads.My + axis];
            foreach (int end in (ReadOnlySpan<int>)[ColumnLoads.MyTop + axis, ColumnLoads.MyBottom + axis])
            {
                if (Math.Abs(values[end] - both) > 0)
                {
                    return loads.Fault(
                        row, loads.Keys[ColumnLoads.My + axis].Name, $"sets both ends, but {loads.Keys[end].Name} differs.");
                }

                values[end] = double.IsNaN(both) ? values[end] : both;
                bends |= Math.Abs(values[end]) > 0;
            }

            values[ColumnLoads.My + axis] = double.NaN;
            foreach (int end in _restrained[(Axis)axis])
            {
                (int key, bool isGiven) = (end + axis, !double.IsNaN(values[end + axis]));
                given |= isGiven ? 1 << key : 0;
                omitted |= bends && !isGiven ? 1 << key : 0;
                if ((given & omitted) != 0)
                {
                    return loads.Fault(row, loads.Keys[key].Name, "one action gives this moment at a restrained end, and another "
                        + "leaves it to statics. Give it for every action that bends the column, or for none.");
                }
            }
        }

        return null;
    }

    /// <summary>The ends that may be restrained in some variant or member.</summary>
    private static int[] Restrained(JobNode? supports) => (supports as JobScalar)?.Text.ToUpperInvariant() switch
    {
        "PINNED" => [],
        "CANTILEVER" or "FIXED-PINNED" => [ColumnLoads.MyBottom],
        _ => [ColumnLoads.MyBottom, ColumnLoads.MyTop],
    };
}
