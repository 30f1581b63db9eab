using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.En1992.Service;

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

    /// <summary>A face that ends at a tip stands for the tangent there, if tilted less than this against it.</summary>
    private const double WidestTilt = 20 * Math.PI / 180;

    /// <summary>
    /// Just over 30°, from where a face takes the whole strain in <see cref="CrackedState.Allowance"/> anyway.
    /// </summary>
    private const double SteepestTaper = 30.5 * Math.PI / 180;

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
        Point[] unfaced = [.. towardBars, .. Between([.. outward, .. towardBars])];

        // Each rib has its own tip, which may be shallower than the others or stand beside a rib with a flat soffit.
        bool NeedsTangent(FaceLine tip) =>
            !flat.Any(face => Serves(face.Line, tip)) || (unfaced.Contains(tip.Outward) && IsFarthest(tip, outlines));
        IEnumerable<FlatFace> tangents = Distinct([.. unfaced, .. outward])
            .SelectMany(direction => outlines.SelectMany(outline => Tips(outline, direction)))
            .Where(NeedsTangent).Select(Face);
        bool IsCut(FlatFace face) =>
            face.IsOutermost && Math.Abs(face.Line.Outward.Dot(strip)) > 1 - TensionFace.Tolerance;
        FaceLine[] outer = [.. flat.Where(face => face.IsOutermost).Select(face => face.Line)];
        return [.. flat.Concat(tangents).Where(face => !IsCut(face)).Select(face => Upright(face, outer))];
    }

    /// <summary>
    /// The sloping side of a rib takes the bending that an upright one would. Toward its own direction, that would
    /// depend on how many ribs the section has. Upright is square to the longest outer face: the top of the slab.
    /// </summary>
    private static FlatFace Upright(FlatFace face, FaceLine[] outer)
    {
        static Point[] Square(FaceLine line) =>
            [.. Enumerable.Range(0, 4).Select(quarter => line.Outward.Turned(Point.Direction(90 * quarter)))];
        Point own = face.Line.Outward;
        if (face.IsOutermost || outer.SelectMany(Square).Any(side => (side - own).Length < TensionFace.Tolerance))
        {
            return face;
        }

        double longest = outer.Select(line => line.Extent.Length).DefaultIfEmpty().Max() - TensionFace.Tolerance;
        IEnumerable<Point> sides = outer.Where(line => line.Extent.Length >= longest).SelectMany(Square);
        Point[] near = [.. Distinct([.. sides.Where(side => side.Dot(own) > Math.Cos(SteepestTaper))])];
        return near.Length == 1 ? face.OnSide(near[0]) : face;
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
        // The nearest bar, since the line of the edge may graze a bar of another rib.
        Point middle = 0.5 * (edge.Start + edge.End);
        Point[] behind = [.. bars.Select(bar => bar.At).Where(at => edge.Depth(at) > TensionFace.Tolerance)];
        double nearest = behind.Select(at => (at - middle).Length).DefaultIfEmpty().Min() + TensionFace.Tolerance;
        double cover = behind.Where(at => (at - middle).Length <= nearest).Select(edge.Depth).DefaultIfEmpty().Min();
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

    private static IEnumerable<Point> Distinct(Point[] directions) => directions.Where(
        (direction, index) => !directions.Take(index).Any(other => (other - direction).Length < TensionFace.Tolerance));

    /// <summary>A tangent at each corner or edge where the concrete stands out further than on either side.</summary>
    private static IEnumerable<FaceLine> Tips(Point[] outline, Point outward)
    {
        Point Corner(int index) => outline[index % outline.Length];
        double Rise(int from) => (Corner(from + 1) - Corner(from)).Dot(outward);
        for (int first = 1; first <= outline.Length; first++)
        {
            // The outline turns right at the far end of a void or recess.
            bool turnsLeft = (Corner(first) - Corner(first - 1)).Cross(Corner(first + 1) - Corner(first)) > 0;
            if (!turnsLeft || Rise(first - 1) <= TensionFace.Tolerance)
            {
                continue;
            }

            int last = first;
            while (Math.Abs(Rise(last)) <= TensionFace.Tolerance)
            {
                last++;
            }

            if (Rise(last) < 0)
            {
                yield return new FaceLine(outward, Corner(first), Corner(last));
            }
        }
    }

    private static bool Serves(FaceLine edge, FaceLine tip)
    {
        bool Touches(Point end) =>
            Math.Abs(tip.Depth(end)) <= TensionFace.Tolerance && tip.Extent.Contains(tip.Along(end));
        return edge.Outward.Dot(tip.Outward) > Math.Cos(WidestTilt) && (Touches(edge.Start) || Touches(edge.End));
    }

    private static bool IsFarthest(FaceLine tip, Point[][] outlines) =>
        outlines.All(outline => outline.All(corner => tip.Depth(corner) > -TensionFace.Tolerance));

    private static Point[] Polygon(Circle circle) =>
    [
        .. Enumerable.Range(0, Chords)
            .Select(chord => circle.Centre + (circle.Radius * Point.Direction(circle.Sign * chord * 360.0 / Chords))),
    ];
}
