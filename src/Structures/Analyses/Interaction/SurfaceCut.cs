using GpuSections.Kernels.Sections;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Analyses.Interaction;

/// <summary>A point of a diagram. <paramref name="Turn"/> is its ray's angle in degrees.</summary>
internal readonly record struct DiagramPoint(double Turn, SectionVector Forces, RayHit Hit, bool IsCorner = false);

/// <summary>
/// The line in which a plane cuts the ultimate surface, traced by rays Start + Factor (cos t First + sin t Second).
/// Between two rays that find the section in different states lies a corner, which halving then locates.
/// </summary>
/// <param name="Section">Whose surface is cut.</param>
/// <param name="Start">A point of the plane, within the surface.</param>
/// <param name="First">The direction at t = 0.</param>
/// <param name="Second">The direction at t = 90 degrees.</param>
/// <param name="Sweep">In degrees: 360 for a closed line.</param>
internal sealed record SurfaceCut(
    FlatSection Section, SectionVector Start, SectionVector First, SectionVector Second, double Sweep)
{
    private const int Halvings = 30, MostOpenCorners = 4000;

    /// <summary>
    /// The points at <paramref name="steps"/> equal turns and the corners between them, in order. Null if a ray fails.
    /// </summary>
    public List<DiagramPoint>? Trace(Rays rays, int steps)
    {
        if (Shoot(rays, [.. Enumerable.Range(0, steps + 1).Select(step => Sweep * step / steps)]) is not { } regular)
        {
            return null;
        }

        List<(DiagramPoint From, DiagramPoint To)> open = [.. regular.Zip(regular.Skip(1)).Where(Differ)];
        for (int halving = 0; halving < Halvings && open.Count > 0; halving++)
        {
            if (Shoot(rays, [.. open.Select(pair => (pair.From.Turn + pair.To.Turn) / 2)]) is not { } middles)
            {
                return null;
            }

            open = [.. open.Zip(middles).SelectMany(each => Halves(each.First, each.Second)).Where(Differ).Take(MostOpenCorners)];
        }

        return Merge(regular, open.Select(pair => pair.From with { IsCorner = true }));
    }

    private static (DiagramPoint, DiagramPoint)[] Halves((DiagramPoint From, DiagramPoint To) pair, DiagramPoint middle) =>
        [(pair.From, middle), (middle, pair.To)];

    private static int Extreme(IEnumerable<Point> fibres, SectionVector plane) =>
        fibres.Select((fibre, index) => (Strain: plane.At(fibre), index)).DefaultIfEmpty().Max().index;

    private DiagramPoint[]? Shoot(Rays rays, double[] turns)
    {
        SectionVector[] directions =
            Array.ConvertAll(turns, turn => Point.Direction(turn) is var (cos, sin) ? cos * First + sin * Second : default);
        rays.Clear();
        Array.ForEach(directions, direction => rays.Add(Section, Start, direction));
        rays.Solve();
        DiagramPoint[] points =
            [.. turns.Select((turn, ray) => new DiagramPoint(turn, Start + rays[ray].Factor * directions[ray], rays[ray]))];
        return Array.TrueForAll(points, point => point.Hit.Found) ? points : null;
    }

    /// <summary>A corner that falls on a regular point, or on another corner, only marks it.</summary>
    private List<DiagramPoint> Merge(DiagramPoint[] regular, IEnumerable<DiagramPoint> corners)
    {
        List<DiagramPoint> points = [.. regular];
        double near = 1e-6 * regular.Max(point => Section.ForceSize(point.Forces - Start));
        foreach (DiagramPoint corner in corners)
        {
            int next = points.FindIndex(point => point.Turn > corner.Turn);
            int twin = Array.Find(
                [next - 1, next, -1], index => index < 0 || Section.ForceSize(points[index].Forces - corner.Forces) <= near);
            if (twin < 0)
            {
                points.Insert(next, corner);
            }
            else
            {
                points[twin] = points[twin] with { IsCorner = true };
            }
        }

        return points;
    }

    private bool Differ((DiagramPoint From, DiagramPoint To) pair)
    {
        // The passage from a limit to endless strains is no corner.
        bool hasLimit = !Section.IsPlastic && !Section.IsEndless(pair.From.Hit.Plane) && !Section.IsEndless(pair.To.Hit.Plane);
        return State(pair.From, hasLimit) != State(pair.To, hasLimit);
    }

    /// <summary>
    /// A hash of the governing limit, of the piece of its law on which each bar is, and of whether each area is wholly
    /// compressed. A contour adds which fibre governs, and any other cut the signs of curvature and axial force.
    /// </summary>
    private long State(DiagramPoint point, bool hasLimit)
    {
        // A peak often lies just where a bar yields, and rounding would then make corners all along.
        if (point.Hit.IsPeak || point.Hit.IsCapped)
        {
            return (long)point.Hit.Governing;
        }

        SectionVector plane = point.Hit.Plane;
        long state = hasLimit ? (long)point.Hit.Governing : 0;
        void Add(int value) => state = unchecked(state * 1_000_003 + value);

        foreach (Zone zone in Section.Zones)
        {
            foreach (Point bar in zone.Bars)
            {
                double strain = plane.At(bar);
                Add(Section.IsPlastic && Math.Abs(strain) < 1e-7
                    ? -2
                    : Array.FindIndex(zone.Pieces, piece => strain <= piece.To));
            }

            Add(zone.Hull.Length > 0 && zone.Strains(plane).Most <= zone.Material.FreeStrain ? 1 : 0);
        }

        if (Section.Section.Reduction is { } reduction)
        {
            double strain = Section.NetTensileStrain(plane);
            Add(strain < 0 ? -1 : reduction.Branch(Section.Section, strain));
        }

        if (First.Axial != 0)
        {
            double bending = plane.Dot(Second) / Section.ForceSize(Second);
            Add(Math.Abs(bending) < 1e-9 * Section.StrainSize(plane) ? 0 : Math.Sign(bending));
            Add(point.Forces.Axial < 0 ? 1 : 0);
        }
        else if (hasLimit && Section.Limit(point.Hit.Governing) is var (governing, kind))
        {
            Add(Extreme(governing.Hull.Select(fibre => fibre.Centre).Concat(governing.Bars),
                kind == LimitKind.Tension ? plane : -1 * plane));
        }

        return state;
    }
}
