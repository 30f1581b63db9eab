using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>
/// A point of a code method's curve: the critical section's forces about the reference point, and e2 in mm.
/// </summary>
internal readonly record struct SecantPoint(double Factor, Forces Forces, Point Deflection);

/// <summary>
/// The load-increment curve of a column whose limit is known, traced again in short steps and on past the peak.
/// </summary>
internal readonly struct LoadCurve(ColumnLimit limit, Problem problem)
{
    private const int StepsToLimit = 24;

    /// <summary>Ends a curve that nears its limit without ever reaching it.</summary>
    private const double LargestStrainShown = 0.1;

    public static LoadCurve Queue(ProblemSet problems, in ColumnLimit limit)
    {
        double whole = limit.Trial.Stepping == Stepping.Load
            ? limit.State.Factor
            : limit.Trial.Column.Section.StrainSize(limit.State.Plane - limit.Trial.Unloaded);
        return new LoadCurve(limit, limit.Trial.Queue(problems, limit.Stations, (whole / StepsToLimit, limit.State.Position)));
    }

    /// <summary>The states in order, once the problems are solved. The limit itself is one of them, and the highest.</summary>
    public IEnumerable<(ColumnState State, string Branch)> Points()
    {
        FlatSection section = limit.Trial.Column.Section;
        bool endless = limit.End == ColumnEnd.Endless;
        int rising = (int)problem[ColumnOutput.PointsBeforeLimit], all = (int)problem[ColumnOutput.Points];
        for (int point = 0; point <= all; point++)
        {
            if (point == rising && !endless)
            {
                yield return (limit.State, "limit");
            }

            if (point < all && limit.Trial.State(problem, point) is var state && state.Factor < limit.State.Factor
                && (!endless || section.StrainSize(state.Plane) <= LargestStrainShown))
            {
                yield return (state, point < rising ? "rising" : "falling");
            }
        }
    }
}
