using GpuSections.Kernels.Tables;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Sections.Elasticity;

/// <summary>
/// An area's moments with the weight 1 / (1 - k z), for the fibres of a curved member are shorter the nearer they lie to its
/// centre. The textbook's logarithms lose all their digits at a large radius; these forms lose none.
/// </summary>
internal static class CurvedMoments
{
    /// <summary>The weight changes by at most this factor within one Gauss rule, which keeps the error near 1e-13.</summary>
    private const double MaxRatio = 1.5;

    /// <summary>The moments are measured from <paramref name="origin"/>, and the weight from the reference point.</summary>
    public static AreaMoments Of(Region region, Point origin, double k)
    {
        AreaMoments sum = default;
        foreach (Point[] outline in region.Outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                sum += OfEdge(outline[last], outline[i], origin, k);
            }
        }

        return region.Circles.Aggregate(sum, (all, circle) => all + OfDisc(circle, k).About(origin - circle.Centre));
    }

    /// <summary>By Green's theorem, ∫ yᵃ f(z) dA = ∮ yᵃ⁺¹ / (a + 1) f(z) dz.</summary>
    private static AreaMoments OfEdge(Point a, Point b, Point origin, double k)
    {
        (Point middle, Point half, double ratio) = (0.5 * (a + b), 0.5 * (b - a), (1 - k * a.Z) / (1 - k * b.Z));
        if (ratio is > MaxRatio or < 1 / MaxRatio)
        {
            return OfEdge(a, middle, origin, k) + OfEdge(middle, b, origin, k);
        }

        AreaMoments At(double position)
        {
            (double y, double z) = middle - origin + position * half;
            return y / (1 - k * (z + origin.Z)) * new AreaMoments(1, y / 2, z, y * y / 3, z * z, y * z / 2);
        }

        AreaMoments sum = default;
        for (int rule = GaussRules.Start(GaussRules.MostPoints); rule < GaussRules.Length; rule += 2)
        {
            (double node, double weight) = (GaussRules.Table[rule], GaussRules.Table[rule + 1]);
            sum += 2 * weight * half.Z * At(2 * node - 1);
        }

        return sum;
    }

    /// <summary>In closed form, about the disc's own centre.</summary>
    private static AreaMoments OfDisc(Circle circle, double k)
    {
        double squared = circle.Radius * circle.Radius, area = circle.Sign * Math.PI * squared;
        double length = 1 - k * circle.Centre.Z, mean = length + Math.Sqrt(length * length - k * k * squared);
        double zeroth = 2 * area / mean, common = area * squared / (mean * mean);
        return new AreaMoments(zeroth, 0, k * common, (squared * zeroth - length * common) / 3, length * common, 0);
    }
}
