using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Elasticity;

/// <summary>The least and greatest stress of a material, in MPa.</summary>
internal readonly record struct StressRange(string Material, double Least, double Greatest);

/// <summary>A solved curved member. The strain of a fibre is <paramref name="Field"/> times radius / (radius - z).</summary>
/// <param name="Field">The strain and its slopes at the reference point.</param>
/// <param name="Stresses">One for each material of the section, in ordinal order of their names.</param>
internal sealed record CurvedState(StrainField Field, IReadOnlyList<StressRange> Stresses);

/// <summary>
/// An elastic member whose axis is an arc about a centre on +z. Sections stay plane, so the stress follows a hyperbola:
/// Novak, Kuhlmann and Euler (2012), equation 7.21, here for any section and several materials.
/// </summary>
internal sealed class CurvedMember
{
    private readonly Section _section;
    private readonly ElasticSection _elastic;
    private readonly double _curvature;
    private readonly string[] _names;

    /// <summary>For a section and radius (in mm, from the reference point) that have no <see cref="Problem"/>.</summary>
    public CurvedMember(Section section, double radius)
    {
        (_section, _curvature) =
            (section, Problem(section, radius) is { } problem ? throw new ArgumentException(problem) : 1 / radius);
        _elastic = new ElasticSection(section, _curvature);
        _names = [.. Materials(section).Select(material => material.Name).Distinct().Order(StringComparer.Ordinal)];
    }

    /// <summary>Why this member cannot be solved, as a sentence about the key <c>radius</c>; or null.</summary>
    public static string? Problem(Section section, double radius)
    {
        if (Materials(section).FirstOrDefault(material => material.Law is not Elastic { Tension: true }) is { } other)
        {
            return $"a curved member needs the law 'elastic' with tension for every material, and '{other.Name}' has another.";
        }

        double inner = Math.Max(0, section.BoundingBox().MaxZ);
        return radius > inner * (1 + 1e-6)
            ? null
            : $"{Setting.Show(radius)} puts the centre of curvature within the section, whose inner fibre lies at "
                + $"{Setting.Show(inner)} from the reference point. {SectionLimits.InMillimetres}";
    }

    /// <summary>Solves one load, in kN and kNm. For many loads, keep an instance.</summary>
    public static CurvedState Solve(Section section, double radius, double n, double my, double mz) =>
        new CurvedMember(section, radius).Solve(n, my, mz);

    public CurvedState Solve(double n, double my, double mz)
    {
        StrainField field = _elastic.Unloaded + _elastic.Response(n, my, mz);
        StressRange[] ranges =
            Array.ConvertAll(_names, name => new StressRange(name, double.PositiveInfinity, double.NegativeInfinity));
        void Note(Material material, double strain)
        {
            ref StressRange range = ref ranges[Array.IndexOf(_names, material.Name)];
            double stress = material.Law.Stress(strain - material.FreeStrain);
            range = new StressRange(range.Material, Math.Min(range.Least, stress), Math.Max(range.Greatest, stress));
        }

        // Lines of equal strain are straight, so the extremes lie at vertices and where such a line touches a circle.
        foreach (Region region in _section.Regions)
        {
            foreach (Point vertex in region.Outlines.SelectMany(outline => outline))
            {
                Note(region.Material, Strain(field, vertex));
            }

            foreach ((double middle, double spread) in region.Circles.Select(circle => Strains(field, circle)))
            {
                Note(region.Material, middle - spread);
                Note(region.Material, middle + spread);
            }
        }

        foreach (Bar bar in _section.Bars)
        {
            Note(bar.Material, Strain(field, bar.At));
        }

        return new CurvedState(field, ranges);
    }

    private static IEnumerable<Material> Materials(Section section) =>
        section.Regions.Select(region => region.Material).Concat(section.Bars.Select(bar => bar.Material));

    private double Strain(StrainField field, Point point) => field.At(point) / (1 - _curvature * point.Z);

    /// <summary>
    /// The two strains ε whose line, field = ε (1 - k z), lies one radius from the centre: the roots of a quadratic.
    /// </summary>
    private (double Middle, double Spread) Strains(StrainField field, Circle circle)
    {
        (double k, double r, double atCentre, (double alongY, double alongZ)) =
            (_curvature, circle.Radius, field.At(circle.Centre), field.Gradient);
        double length = 1 - k * circle.Centre.Z, leading = length * length - r * r * k * k;
        double slope = length * alongZ + atCentre * k, root = r * Math.Sqrt(slope * slope + leading * alongY * alongY);
        return ((atCentre * length + r * r * alongZ * k) / leading, root / leading);
    }
}
