using Clipper2Lib;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Shapes;

/// <summary>Outlines and holes that all turn from +y toward +z and do not cross.</summary>
internal sealed record PolygonShape(Point[][] Outlines, Point[][] Holes) : Shape
{
    private static readonly Key
        PointsKey = new("points", "The corners of a polygon, as pairs of y and z."),
        HolesKey = new("holes", "The holes of a polygon, each a list of corners.");

    public static Kind<Shape> Kind { get; } = new("polygon", [PointsKey, HolesKey], Bind);

    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled)
    {
        Contour[] Place(Point[][] loops) => Array.ConvertAll(loops, loop => placement.Polygon([.. loop]));
        return (new Patch(Place(Outlines), Place(Holes)), null);
    }

    private static PerVariant<Shape> Bind(SettingsMap part)
    {
        List<Loop> loops = [new(part, PointsKey, part.Require(PointsKey))];
        if (part.Find(HolesKey) is { } holes)
        {
            loops.AddRange(
                part.List(holes, HolesKey, SectionLimits.Holes).Select(hole => new Loop(part, HolesKey, hole)));
        }

        if (loops.Sum(loop => loop.Count) > SectionLimits.Vertices)
        {
            throw part.JobFault(HolesKey, $"the polygon has more vertices than the limit of {SectionLimits.Vertices}.");
        }

        PolygonShape? constant = loops.Exists(loop => loop.Varies) ? null : Build(loops, []);
        return variant => constant ?? Build(loops, variant);
    }

    private static PolygonShape Build(List<Loop> loops, ReadOnlySpan<double> variant)
    {
        var contours = new Contour[loops.Count];
        bool touching = false;
        for (int i = 0; i < loops.Count; i++)
        {
            contours[i] = loops[i].Read(variant, ref touching);
            double tolerance = contours[0].Bounds.Tolerance;
            for (int j = 0; j < i; j++)
            {
                Contact contact = Outline.Meet(contours[i].Points!, contours[j].Points!, tolerance).Kind;
                touching |= contact == Contact.Touching;
                bool misplaced = j == 0
                    ? !contours[0].Encloses(contours[i])
                    : contours[j].Encloses(contours[i]) || contours[i].Encloses(contours[j]);
                if (contact == Contact.Crossing || misplaced)
                {
                    string problem =
                        j > 0 ? $"overlaps hole {j}" : misplaced ? "lies outside the outline" : "crosses the outline";
                    throw loops[i].Fault($"hole {i} {problem}. Holes must lie inside the outline and apart.", loops[j]);
                }
            }
        }

        Point[][] points = Array.ConvertAll(contours, contour => contour.Points!);
        return !touching ? new PolygonShape(points[..1], points[1..])
            : Untangle(points, contours[0].Bounds.Tolerance)
            ?? throw loops[0].Fault("the outline crosses itself or a hole at a vertex, or runs round twice.", [.. loops]);
    }

    /// <summary>
    /// Lines that only touch are in order, as in a hollow section drawn in one stroke, if they cover no place twice and none
    /// negatively. Then the area is the same by every rule of filling.
    /// </summary>
    private static PolygonShape? Untangle(Point[][] loops, double tolerance)
    {
        var grid = new ClipperGrid([loops[0], .. loops.Skip(1).Select(hole => Outline.Reversed(hole))], tolerance);
        var paths = new Paths64(grid.Paths);
        Point[][] Filled(FillRule rule) => [.. grid.Outlines(Clipper.Union(paths, rule))];
        double area = Outline.SignedArea(loops[0]) - loops.Skip(1).Sum(hole => Outline.SignedArea(hole));
        bool Agrees(Point[][] filled) => Math.Abs(filled.Sum(loop => Outline.SignedArea(loop)) - area) < 1e-7 * area;

        Point[][] covered = Filled(FillRule.Positive);
        return Agrees(covered) && Agrees(Filled(FillRule.NonZero))
            ? new PolygonShape(
                Array.FindAll(covered, loop => Outline.SignedArea(loop) > 0),
                [.. covered.Where(loop => Outline.SignedArea(loop) < 0).Select(loop => Outline.Reversed(loop))])
            : null;
    }

    private sealed class Loop(SettingsMap part, string key, JobNode list) : Setting(list.Place, $"{part.Path}.{key}")
    {
        private readonly PointSetting[] _points = PointSetting.List(part, key, list, SectionLimits.Vertices);

        public int Count => _points.Length;

        public override bool Varies => Array.Exists(_points, point => point.Varies);

        public Contour Read(ReadOnlySpan<double> variant, ref bool touching)
        {
            Point[] points = PointSetting.Read(_points, variant);
            double tolerance = Bounds.Of(points).Tolerance;
            if ((points = Outline.Tidy(points, tolerance)).Length == 0)
            {
                throw Fault("the outline has no area. It needs three points that are not on one line.");
            }

            (Contact contact, Point near) = Outline.Meet(points, points, tolerance);
            touching |= contact == Contact.Touching;
            return contact == Contact.Crossing
                ? throw Fault($"the outline crosses itself on the edge from {PointSetting.Show(near)}. List its points in order.")
                : new Contour(Outline.SignedArea(points) > 0 ? points : Outline.Reversed(points));
        }
    }
}
