using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Service;

/// <summary>A concrete seen from one side, with depths measured from its outermost fibre there. Lengths in mm.</summary>
internal sealed class TensionFace
{
    /// <summary>A face within this angle of the neutral axis, about a degree, counts as parallel.</summary>
    private const double Parallel = 0.02;

    private readonly Region _concrete;
    private readonly Point _outward;
    private readonly double _face;

    /// <summary><paramref name="outward"/> is a unit vector.</summary>
    public TensionFace(Region concrete, Point outward)
    {
        (_concrete, _outward, _face) = (concrete, outward, Reach(concrete, outward));
        Height = _face + Reach(concrete, -1 * outward);
    }

    public double Height { get; }

    /// <summary>A point as far out as the outermost fibre.</summary>
    public Point Outermost => _face * _outward;

    /// <summary>Whether a straight edge starts at the outermost fibre and runs along the neutral axis.</summary>
    public bool IsFlat => _concrete.Outlines.Any(outline => outline.Where((corner, i) =>
    {
        Point next = outline[(i + 1) % outline.Length];
        return Math.Min(Depth(corner), Depth(next)) < 1e-6 * Height && (next - corner).Length > Height / 50
            && Math.Abs(Depth(corner) - Depth(next)) < Parallel * (next - corner).Length;
    }).Any());

    public double Depth(Point point) => _face - point.Dot(_outward);

    /// <summary>
    /// Narrows the bars in tension to those within hc,eff, which itself depends on their centroid. The outermost layer always
    /// counts, since a thin slab's hc,eff may end short of it.
    /// </summary>
    public (Bar[] Bars, double EffectiveHeight) EffectiveBars(Bar[] stretched, double x)
    {
        double layer = stretched.Min(bar => Depth(bar.At) + bar.Diameter!.Value / 2);
        Bar[] bars = Array.FindAll(stretched, bar => Depth(bar.At) <= Math.Max(layer, Height / 2));
        while (true)
        {
            double centroid = bars.Sum(bar => bar.Area * Depth(bar.At)) / bars.Sum(bar => bar.Area);
            double height = Serviceability.EffectiveHeight(Height, Height - centroid, x);
            Bar[] within = Array.FindAll(bars, bar => Depth(bar.At) <= Math.Max(layer, height) + 1e-6);
            if (within.Length == bars.Length)
            {
                return (bars, height);
            }

            bars = within;
        }
    }

    /// <summary>The concrete within this depth, and the widest spacing of the bars in it. A free end counts twice.</summary>
    public (double Area, double Spacing) Strip(double depth, Bar[] bars)
    {
        double area = 0, left = double.PositiveInfinity, right = double.NegativeInfinity;
        void Include(double across) => (left, right) = (Math.Min(left, across), Math.Max(right, across));
        foreach (Point[] outline in _concrete.Outlines)
        {
            Point[] clipped = Clip(outline, depth);
            area += AreaMoments.Of(clipped, default).A;
            Array.ForEach(clipped, corner => Include(_outward.Cross(corner)));
        }

        foreach ((Point centre, double radius, int sign) in _concrete.Circles)
        {
            double cos = Math.Clamp((Depth(centre) - depth) / radius, -1, 1), sin = Math.Sqrt(1 - cos * cos);
            area += sign * radius * radius * (Math.Acos(cos) - sin * cos);
            if (cos < 1)
            {
                Include(_outward.Cross(centre) - radius * (cos > 0 ? sin : 1));
                Include(_outward.Cross(centre) + radius * (cos > 0 ? sin : 1));
            }
        }

        double[] places = [.. bars.Select(bar => _outward.Cross(bar.At)).Order()];
        double ends = 2 * Math.Max(places[0] - left, right - places[^1]);
        return (area, places.Zip(places.Skip(1), (a, b) => b - a).Append(ends).Max());
    }

    private static double Reach(Region region, Point direction) => region.Outlines
        .SelectMany(outline => outline.Select(corner => corner.Dot(direction)))
        .Concat(region.Circles.Select(circle => circle.Centre.Dot(direction) + circle.Radius)).Max();

    private Point[] Clip(Point[] outline, double depth)
    {
        List<Point> kept = [];
        for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
        {
            (double from, double to) = (Depth(outline[last]) - depth, Depth(outline[i]) - depth);
            if (from < 0 != to < 0)
            {
                kept.Add(outline[last] + from / (from - to) * (outline[i] - outline[last]));
            }

            if (to < 0)
            {
                kept.Add(outline[i]);
            }
        }

        return [.. kept];
    }
}
