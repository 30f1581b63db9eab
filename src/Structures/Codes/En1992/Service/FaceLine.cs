using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>A stretch along a <see cref="FaceLine"/>, in mm.</summary>
internal readonly record struct Extent(double From, double To)
{
    public double Length => To - From;

    public bool Contains(double place) => place >= From && place <= To;

    public bool Meets(Extent other) => From <= other.To && other.From <= To;

    public Extent Including(Extent other) => new(Math.Min(From, other.From), Math.Max(To, other.To));
}

/// <summary>
/// A straight edge of the concrete, or a tangent to it, from which depths are measured. Lengths in mm.
/// </summary>
/// <param name="Outward">A unit vector.</param>
/// <param name="Start">One end.</param>
/// <param name="End">The other; the same point for a tangent.</param>
internal readonly record struct FaceLine(Point Outward, Point Start, Point End)
{
    public Extent Extent => new(Math.Min(Along(Start), Along(End)), Math.Max(Along(Start), Along(End)));

    public double Depth(Point point) => (Start - point).Dot(Outward);

    public double Along(Point point) => Outward.Cross(point);

    /// <summary>The stretches of concrete at this depth, in order.</summary>
    public Extent[] Cut(Point[][] outlines, double depth)
    {
        List<double> places = [];
        foreach (Point[] outline in outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                (double from, double to) = (Depth(outline[last]) - depth, Depth(outline[i]) - depth);
                if (from < 0 != to < 0)
                {
                    places.Add(Along(Between(outline[last], outline[i], from, to)));
                }
            }
        }

        // A clipped outline may run there and back through air.
        IEnumerable<Extent> pieces = places.Order().Chunk(2).Select(pair => new Extent(pair[0], pair[1]));
        return [.. pieces.Where(piece => piece.Length > TensionFace.Tolerance)];
    }

    /// <summary>The concrete behind this line and within <paramref name="extent"/>.</summary>
    public Point[][] Behind(Point[][] outlines, Extent extent)
    {
        FaceLine line = this;
        return
        [
            .. outlines.Select(outline => Keep(outline, line.Depth))
                .Select(outline => Keep(outline, point => line.Along(point) - extent.From))
                .Select(outline => Keep(outline, point => extent.To - line.Along(point)))
                .Where(outline => outline.Length > 0),
        ];
    }

    /// <summary>The area of these outlines down to a depth.</summary>
    public double AreaWithin(Point[][] outlines, double depth)
    {
        FaceLine line = this;
        return outlines.Sum(outline => Outline.SignedArea(Keep(outline, point => depth - line.Depth(point))));
    }

    /// <summary>The part of an outline where <paramref name="inside"/>, which is linear, is positive.</summary>
    private static Point[] Keep(Point[] outline, Func<Point, double> inside)
    {
        List<Point> kept = [];
        for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
        {
            (double from, double to) = (inside(outline[last]), inside(outline[i]));
            if (from > 0 != to > 0)
            {
                kept.Add(Between(outline[last], outline[i], from, to));
            }

            if (to > 0)
            {
                kept.Add(outline[i]);
            }
        }

        return [.. kept];
    }

    private static Point Between(Point a, Point b, double atA, double atB) => a + (atA / (atA - atB) * (b - a));
}
