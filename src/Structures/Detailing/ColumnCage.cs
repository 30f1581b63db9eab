using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Detailing;

/// <summary>How the bars stand along the faces of a solid rectangle or circle, in mm.</summary>
internal sealed record ColumnCage(bool IsRound, double SmallerSide, double LargerSide)
{
    /// <summary>The corners that have a bar, or the bars in a circle's outer ring.</summary>
    public int CornerBars { get; private init; }

    /// <summary>Between neighbours along a face, centre to centre.</summary>
    public double WidestSpacing { get; private init; }

    /// <summary>The most bars between two corners.</summary>
    public int MostBetweenCorners { get; private init; }

    /// <summary>The sides of the box, or the diameter of the circle, that touches the bars from outside.</summary>
    public (double A, double B) Core { get; private init; }

    public bool HasSpiral { get; private init; }

    private double FarthestFromCorner { get; init; }

    private double FarthestFromNeighbour { get; init; }

    public static ColumnCage? Of(Section section) =>
        Measure(section) is { } cage ? cage with { HasSpiral = section.Transverse == Transverse.Spiral } : null;

    private static ColumnCage? Measure(Section section) => section.Regions[0] switch
    {
        { Outlines: [], Circles: [var circle] } => Round(circle, section.Bars),
        { Outlines: [[var a, var b, var c, var d] corners], Circles: [] }
            when (a + c - b - d).Length + Math.Abs((c - a).Length - (d - b).Length) < 1e-6 * (c - a).Length =>
            Rectangular(corners, section.Bars),
        _ => null,
    };

    /// <summary>How far a bar along a face is, at most, from one that is held. A hoop holds every bar.</summary>
    public double FarthestFromHeld(HeldBars held) =>
        held switch { HeldBars.Corners => FarthestFromCorner, HeldBars.Alternate => FarthestFromNeighbour, _ => 0 };

    private static ColumnCage Round(Circle circle, IReadOnlyList<Bar> bars)
    {
        Bar[] ring = Outermost(bars, at => circle.Radius - (at - circle.Centre).Length, out double cover);
        double[] angles = [.. ring.Select(bar => Math.Atan2(bar.At.Z - circle.Centre.Z, bar.At.Y - circle.Centre.Y)).Order()];
        double widest = Gaps([.. angles, angles[0] + Math.Tau]).Max(), core = 2 * (circle.Radius - cover);
        return new ColumnCage(true, 2 * circle.Radius, 2 * circle.Radius)
        {
            CornerBars = ring.Length,
            WidestSpacing = widest * ring.Max(bar => (bar.At - circle.Centre).Length),
            Core = (core, core),
        };
    }

    private static ColumnCage Rectangular(Point[] corners, IReadOnlyList<Bar> bars)
    {
        (var faces, var places, double[] sides, double[] covers) = (new Bar[4][], new double[4][], new double[4], new double[4]);
        for (int i = 0; i < 4; i++)
        {
            (Point start, Point edge) = (corners[i], corners[(i + 1) % 4] - corners[i]);
            Point along = 1 / (sides[i] = edge.Length) * edge;
            faces[i] = Outermost(bars, at => Math.Abs(along.Cross(at - start)), out covers[i]);
            places[i] = [.. faces[i].Select(bar => along.Dot(bar.At - start)).Order()];
        }

        // A bar stands in a corner if it is outermost toward both faces, and in that corner's quarter of the section.
        double diagonal = (corners[2] - corners[0]).Length;
        bool HasBar(int i) => faces[i].Any(bar => Array.Exists(faces[(i + 3) % 4], other => other.At == bar.At)
            && corners.All(other =>
                other == corners[i] || (bar.At - other).Length > (bar.At - corners[i]).Length + 1e-6 * diagonal));
        return new ColumnCage(false, sides.Min(), sides.Max())
        {
            CornerBars = Enumerable.Range(0, 4).Count(HasBar),
            WidestSpacing = places.SelectMany(Gaps).DefaultIfEmpty().Max(),
            MostBetweenCorners = Math.Max(0, places.Max(face => face.Length) - 2),
            Core = (sides[0] - covers[1] - covers[3], sides[1] - covers[0] - covers[2]),
            FarthestFromCorner = places.Max(face => face.Max(place => Math.Min(place - face[0], face[^1] - place))),
            FarthestFromNeighbour = places.Where(face => face.Length > 2).SelectMany(Gaps).DefaultIfEmpty().Max(),
        };
    }

    /// <summary>The bars that lie within a diameter of the least cover, which is returned too.</summary>
    private static Bar[] Outermost(IReadOnlyList<Bar> bars, Func<Point, double> depth, out double cover)
    {
        double least = cover = bars.Min(bar => depth(bar.At) - Cage.Diameter(bar) / 2);
        return [.. bars.Where(bar => depth(bar.At) - Cage.Diameter(bar) / 2 < least + Cage.Diameter(bar))];
    }

    private static IEnumerable<double> Gaps(double[] places) => places.Zip(places.Skip(1), (from, to) => to - from);
}
