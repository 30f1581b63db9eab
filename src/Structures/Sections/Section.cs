using GpuSections.Structures.Materials;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Sections;

/// <summary>A built cross-section. Coordinates are in mm, measured from the reference point.</summary>
/// <param name="Regions">One for each material that has an area, ordered by the material's name. They do not overlap.</param>
/// <param name="Bars">Only bars that have an area.</param>
/// <param name="Reference">Where the reference point lies in the job's own coordinates.</param>
internal record Section(IReadOnlyList<Region> Regions, IReadOnlyList<Bar> Bars, Point Reference)
{
    /// <summary>What the job drew, in its order and its own coordinates.</summary>
    public IReadOnlyList<Part> Parts { get; init; } = [];

    /// <summary>Null for a job without <c>time</c>.</summary>
    public Ageing? Ageing { get; init; }

    public Transverse Transverse { get; init; }

    /// <summary>Null where the laws themselves give design strength.</summary>
    public StrengthReduction? Reduction { get; init; }

    /// <summary>The peak residual stress of an I part, for the kernels. Only the general method has any.</summary>
    public Func<WideFlangeShape, Material, double>? ResidualStress { get; init; }

    /// <summary>The section with this strain added to the free strain of its concrete.</summary>
    public Section Shrunk(double strain) => WithMaterials(material =>
        material.Role == MaterialRole.Concrete
            ? material with { FreeStrain = material.FreeStrain + strain }
            : material);

    /// <summary>The same geometry with other materials. Each is changed once, so that its users still share it.</summary>
    public Section WithMaterials(Func<Material, Material> change)
    {
        List<(Material From, Material To)> changed = [];
        Material Changed(Material material)
        {
            foreach ((Material from, Material to) in changed)
            {
                if (ReferenceEquals(from, material))
                {
                    return to;
                }
            }

            changed.Add((material, change(material)));
            return changed[^1].To;
        }

        return this with
        {
            Regions = [.. Regions.Select(region => region with { Material = Changed(region.Material) })],
            Bars = [.. Bars.Select(bar => bar with { Material = Changed(bar.Material), Host = Changed(bar.Host) })],
        };
    }
}

/// <summary>
/// The area that one material covers, as a signed sum of outlines and circles. A negative term lies wholly within
/// the positive ones and leaves their convex hull unchanged, so the positive terms give the extreme fibres.
/// </summary>
/// <param name="Material">What it is made of.</param>
/// <param name="Outlines">Closed polygons. One that turns from +y toward +z adds its area; others take it away.</param>
/// <param name="Circles">Whole circles.</param>
internal sealed record Region(Material Material, IReadOnlyList<Point[]> Outlines, IReadOnlyList<Circle> Circles);

/// <summary>A disc that adds its area (<paramref name="Sign"/> = 1) or takes it away (-1).</summary>
internal readonly record struct Circle(Point Centre, double Radius, int Sign);

/// <summary>A bar, taken as a point.</summary>
/// <param name="At">Its centre.</param>
/// <param name="Area">In mm².</param>
/// <param name="Material">What it is made of.</param>
/// <param name="Host">The material at its centre.</param>
/// <param name="Displaces">Whether the host's stress at the centre is taken off; false for <c>net: false</c>.</param>
/// <param name="Group">Its group's position under <c>bars</c>.</param>
internal readonly record struct Bar(Point At, double Area, Material Material, Material Host, bool Displaces, int Group)
{
    /// <summary>Null where the job gives an area, since the bar may then stand for a whole layer.</summary>
    public double? Diameter { get; init; }
}

internal readonly record struct Point(double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Point operator +(Point a, Point b) => new(a.Y + b.Y, a.Z + b.Z);

    public static Point operator -(Point a, Point b) => new(a.Y - b.Y, a.Z - b.Z);

    public static Point operator *(double factor, Point a) => new(factor * a.Y, factor * a.Z);

    /// <summary>The unit vector at this angle from +y toward +z, exact at multiples of 90 degrees.</summary>
    public static Point Direction(double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return new Point(NegativeZero.Clear(cos), NegativeZero.Clear(sin));
    }

    public double Dot(Point other) => Y * other.Y + Z * other.Z;

    /// <summary>Positive if <paramref name="other"/> is turned from this toward +z.</summary>
    public double Cross(Point other) => Y * other.Z - Z * other.Y;

    /// <summary>Turned about the origin as far as <paramref name="direction"/> is from +y.</summary>
    public Point Turned(Point direction) => new(Y * direction.Y - Z * direction.Z, Y * direction.Z + Z * direction.Y);
}
