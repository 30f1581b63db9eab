using System.Runtime.InteropServices;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>Gathers the moments along columns under one N, and keeps those that can govern a section check.</summary>
internal sealed class DecisiveMoments
{
    private readonly List<Point> _moments = [];

    /// <summary>Adds the moments at the stations, and between them where a parabola through three of them peaks.</summary>
    public void Add(in ColumnTrial trial, Problem problem)
    {
        int stations = (int)problem[ColumnOutput.Stations];
        (double x0, double x1) = (0, 0);
        (Point m0, Point m1) = (default, default);
        for (int station = 0, at = ColumnOutput.Stations + 1; station < stations; station++, at += 3)
        {
            double x2 = problem[at];
            Point m2 = trial.Pair(problem, at + 1);
            _moments.Add(m2);
            if (station >= 2)
            {
                Point before = 1 / (x1 - x0) * (m1 - m0), bend = 1 / (x2 - x0) * (1 / (x2 - x1) * (m2 - m1) - before);
                Point slope = before + (x1 - x0) * bend;
                foreach (double step in (ReadOnlySpan<double>)[-slope.Y / (2 * bend.Y), -slope.Z / (2 * bend.Z)])
                {
                    if (step > (x0 - x1) / 2 && step < (x2 - x1) / 2)
                    {
                        _moments.Add(m1 + step * (slope + step * bend));
                    }
                }
            }

            (x0, x1) = (x1, x2);
            (m0, m1) = (m1, m2);
        }
    }

    /// <summary>
    /// Returns them, and forgets all. The resistance surface is convex, so their hull holds the worst. Where the section is
    /// symmetric a moment's sign does not matter. Where it is so both ways, one that another exceeds in both cannot govern.
    /// </summary>
    public Point[] Take(FlatSection section)
    {
        (bool mirrorsY, bool mirrorsZ) = section.Mirrors;
        Span<Point> moments = CollectionsMarshal.AsSpan(_moments);
        foreach (ref Point moment in moments)
        {
            moment = new Point(mirrorsY ? Math.Abs(moment.Y) : moment.Y, mirrorsZ ? Math.Abs(moment.Z) : moment.Z);
        }

        Point[] hull = ConvexHull.Of(mirrorsY && mirrorsZ ? NotExceeded(moments) : moments);
        _moments.Clear();
        return hull;
    }

    /// <summary>Moves those to the front that no other exceeds in both components.</summary>
    private static Span<Point> NotExceeded(Span<Point> moments)
    {
        int kept = 0;
        foreach (Point moment in moments)
        {
            if (IsExceeded(moment, moments[..kept]))
            {
                continue;
            }

            int left = 0;
            foreach (Point other in moments[..kept])
            {
                moments[left] = other;
                left += Exceeds(moment, other) ? 0 : 1;
            }

            moments[left] = moment;
            kept = left + 1;
        }

        return moments[..kept];
    }

    private static bool IsExceeded(Point moment, ReadOnlySpan<Point> others)
    {
        foreach (Point other in others)
        {
            if (Exceeds(other, moment))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Exceeds(Point moment, Point other) => moment.Y >= other.Y && moment.Z >= other.Z;
}
