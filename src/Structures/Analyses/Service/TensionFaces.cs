using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Service;

/// <summary>Finds every face of a section of one concrete at which a crack can open.</summary>
internal static class TensionFaces
{
    /// <summary>Of the polygon that stands for a circle, whose area it misses by 2e-4.</summary>
    private const int Chords = 180;

    /// <summary>
    /// Outer faces are at most this far apart in direction, a degree over a right angle, so that one of them always
    /// takes the whole strain in <see cref="CrackedState.Allowance"/>.
    /// </summary>
    private const double WidestTurn = 91 * Math.PI / 180;

    /// <summary>An edge without bars is a groove or chord if it is shorter than this, in mm.</summary>
    private const double ShortestBareEdge = 50;

    /// <param name="section">Of one concrete, with bars that have diameters.</param>
    /// <param name="strip">The direction in which a slab or wall goes on beyond the section; else zero.</param>
    public static TensionFace[] Of(Section section, Point strip)
    {
        Region concrete = section.Regions[0];
        if (RoundFace.Of(concrete, section.Bars) is { } round)
        {
            return [round];
        }

        Point[][] outlines = [.. concrete.Outlines, .. concrete.Circles.Select(Polygon)];
        FlatFace Face(FaceLine line) => FlatFace.Of(line, outlines, section.Bars);
        FlatFace[] flat =
        [
            .. concrete.Outlines.SelectMany(Edges).Where(edge => !IsShorterThanCover(edge, section.Bars)).Select(Face)
                .Where(face => face.Bars.Length > 0 || face.Line.Extent.Length >= ShortestBareEdge),
        ];
        Point[] outward = [.. flat.Where(face => face.IsOutermost).Select(face => face.Line.Outward)];
        Point[] towardBars = outward.Length > 0 ? [] : TowardBars(outlines, section.Bars);
        IEnumerable<FlatFace> tangents = towardBars.Concat(Between([.. outward, .. towardBars]))
            .Select(direction => Face(Tangent(outlines, direction)));
        bool IsCut(FlatFace face) =>
            face.IsOutermost && Math.Abs(face.Line.Outward.Dot(strip)) > 1 - TensionFace.Tolerance;
        return [.. flat.Concat(tangents).Where(face => !IsCut(face))];
    }

    /// <summary>The concrete lies to the left of each edge, also around a void.</summary>
    private static IEnumerable<FaceLine> Edges(Point[] outline) => outline.Select((start, index) =>
    {
        Point end = outline[(index + 1) % outline.Length], along = end - start;
        return new FaceLine(1 / along.Length * new Point(along.Z, -along.Y), start, end);
    });

    /// <summary>A chamfer or a chord of a rounding has no bars of its own. The faces beside it have them.</summary>
    private static bool IsShorterThanCover(FaceLine edge, IReadOnlyList<Bar> bars)
    {
        double cover = bars.Select(bar => edge.Depth(bar.At)).Where(depth => depth > 0).DefaultIfEmpty().Min();
        return edge.Extent.Length < Math.Min(cover, 2 * ShortestBareEdge) - TensionFace.Tolerance;
    }

    /// <summary>For an outline without a flat face, directions that turn with the section.</summary>
    private static Point[] TowardBars(Point[][] outlines, IReadOnlyList<Bar> bars)
    {
        Point centroid = AreaMoments.Of(outlines, [], default).Centroid;
        return
        [
            .. bars.Select(bar => bar.At - centroid).Where(offset => offset.Length > TensionFace.Tolerance)
                .Select(offset => 1 / offset.Length * offset).DefaultIfEmpty(new Point(0, 1)),
        ];
    }

    /// <summary>Directions that divide each wide turn evenly: at a sharp corner, a round end or beside a web.</summary>
    private static IEnumerable<Point> Between(Point[] directions)
    {
        double[] angles = [.. directions.Select(direction => Math.Atan2(direction.Z, direction.Y)).Order()];
        foreach ((double from, double to) in angles.Zip([.. angles[1..], angles[0] + Math.Tau]))
        {
            int steps = (int)Math.Ceiling((to - from) / WidestTurn);
            for (int step = 1; step < steps; step++)
            {
                yield return Point.Direction(double.RadiansToDegrees(from + ((to - from) * step / steps)));
            }
        }
    }

    private static FaceLine Tangent(Point[][] outlines, Point outward)
    {
        Point[] corners = [.. outlines.SelectMany(outline => outline)];
        double farthest = corners.Max(outward.Dot);
        Point[] touching = Array.FindAll(corners, corner => outward.Dot(corner) > farthest - TensionFace.Tolerance);
        return new FaceLine(outward, touching.MinBy(outward.Cross), touching.MaxBy(outward.Cross));
    }

    private static Point[] Polygon(Circle circle) =>
    [
        .. Enumerable.Range(0, Chords)
            .Select(chord => circle.Centre + (circle.Radius * Point.Direction(circle.Sign * chord * 360.0 / Chords))),
    ];
}
