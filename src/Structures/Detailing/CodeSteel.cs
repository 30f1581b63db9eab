using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Detailing;

/// <summary>The least and most steel that a code allows, in mm². Not a number where no rule is known.</summary>
internal readonly record struct SteelRange(double Least, double Most, string? Clause)
{
    public static SteelRange None { get; } = new(double.NaN, double.NaN, null);
}

/// <summary>The stretched side of a beam, in mm and MPa.</summary>
/// <param name="Fctm">Of its concrete.</param>
/// <param name="Fyk">Of the weakest bars there.</param>
/// <param name="Bt">Its mean width.</param>
/// <param name="D">The effective depth of those bars.</param>
/// <param name="ConcreteArea">Of the whole section.</param>
internal readonly record struct TensionZone(double Fctm, double Fyk, double Bt, double D, double ConcreteArea);

/// <summary>A code's limits on the steel in one section of reinforced concrete, whatever the size of its bars.</summary>
internal sealed class CodeSteel
{
    private readonly ConcreteDetailing _rules;
    private readonly Section _section;
    private readonly AreaMoments _gross;
    private readonly Bounds _box;

    private CodeSteel(ConcreteDetailing rules, Section section)
    {
        _rules = rules;
        _section = section;
        _box = section.BoundingBox();
        _gross = section.Regions[0].Moments();
        Fyd = section.Bars.Min(bar => (bar.Material.Grade as RebarGrade)?.Fyd ?? bar.Material.Law.Strength.Tension);
    }

    /// <summary>The section's larger side in mm.</summary>
    public double Depth => _box.Size;

    public double SmallerSide => Math.Min(_box.Width, _box.Height);

    public double ConcreteArea => _gross.A;

    /// <summary>Of the weakest bars.</summary>
    public double Fyd { get; }

    /// <summary>Whether it is a whole circle or rectangle.</summary>
    public bool IsSolid =>
        _section.Regions[0] is { Outlines: [], Circles: [_] } || _gross.A > (1 - 1e-6) * _box.Width * _box.Height;

    /// <summary>Of all bars, as the section has them.</summary>
    public double Area => _section.Bars.Sum(bar => bar.Area);

    /// <summary>Null without a code that has such rules here, and for any other section.</summary>
    public static CodeSteel? Of(DetailingRules? rules, Section section) =>
        rules is ConcreteDetailing concrete
        && section is { Regions: [{ Material.Role: MaterialRole.Concrete }], Bars.Count: > 0 }
            ? new CodeSteel(concrete, section)
            : null;

    /// <summary><paramref name="compression"/> is in kN.</summary>
    public SteelRange ForColumn(double compression) => _rules.ColumnSteel(this, 1e3 * compression);

    /// <summary>
    /// The limits are those of the bars on the stretched side of the centroid, about the axis with the larger moment.
    /// <paramref name="tensionSteel"/> is their area as the section has them.
    /// </summary>
    public SteelRange ForBeam(Forces load, out double tensionSteel)
    {
        (_, double my, double mz) = load;
        Point side = Math.Abs(my) >= Math.Abs(mz) ? new Point(0, Math.Sign(my)) : new Point(-Math.Sign(mz), 0);
        (Region concrete, Point centre, double lever) = (_section.Regions[0], _gross.Centroid, 0);
        (tensionSteel, double fyk) = (0, double.PositiveInfinity);
        foreach (Bar bar in _section.Bars)
        {
            if ((bar.At - centre).Dot(side) is > 1e-6 and var beyond)
            {
                (tensionSteel, lever) = (tensionSteel + bar.Area, lever + bar.Area * beyond);
                fyk = Math.Min(fyk, (bar.Material.Grade as RebarGrade)?.Fyk ?? double.NaN);
            }
        }

        if (concrete.Material.Grade is not ConcreteGrade grade || !double.IsFinite(fyk))
        {
            return SteelRange.None;
        }

        double bt = AreaBeyond(concrete, centre, side) / (concrete.Farthest(side) - centre).Dot(side);
        double d = lever / tensionSteel + (centre - concrete.Farthest(-1 * side)).Dot(side);
        return _rules.BeamSteel(new TensionZone(grade.Fctm, fyk, bt, d, _gross.A));
    }

    /// <summary>The area on one side of a line. Seen from a point of the line, edges along it enclose nothing.</summary>
    private static double AreaBeyond(Region region, Point origin, Point side)
    {
        double area = 0;
        foreach (Point[] outline in region.Outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                (Point a, Point b) = (outline[last] - origin, outline[i] - origin);
                (double from, double to) = (a.Dot(side), b.Dot(side));
                double within = from == to ? from > 0 ? 1 : 0 : (Math.Max(0, to) - Math.Max(0, from)) / (to - from);
                area += within * a.Cross(b) / 2;
            }
        }

        foreach ((Point centre, double radius, int sign) in region.Circles)
        {
            double cut = Math.Clamp((origin - centre).Dot(side) / radius, -1, 1);
            area += sign * radius * radius * (Math.Acos(cut) - cut * Math.Sqrt(1 - cut * cut));
        }

        return area;
    }
}
