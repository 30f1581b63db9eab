using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>A section with the area, depths and strengths by which a chart divides its forces.</summary>
internal sealed class ChartSection
{
    public ChartSection(Section section, SectionSource source)
    {
        (Section, Box) = (section, section.BoundingBox());
        HasConcrete = section.Regions.Any(region => region.Material.Role == MaterialRole.Concrete);
        double Strength(Material material, double strength) => strength is > 0 and < double.PositiveInfinity
            ? strength
            : throw source.LawFault(material, "a chart divides by this material's strength, and its law has none.");

        foreach (Region region in section.Regions.Where(region => !HasConcrete || region.Material.Role == MaterialRole.Concrete))
        {
            (Material material, double area) = (region.Material, region.Moments().A);
            Area += area;
            Force += area * Strength(
                material, material.Grade is ConcreteGrade grade ? grade.Fcd : material.Law.Strength.Compression);
        }

        BarArea = section.Bars.Sum(bar => bar.Area);
        Fyd = section.Bars.Sum(bar => bar.Area * Strength(bar.Material, bar.Material.Law.Strength.Tension)) / BarArea;
    }

    public Section Section { get; }

    public Bounds Box { get; }

    public bool HasConcrete { get; }

    /// <summary>The gross area of the concrete in mm²; without concrete, that of all parts.</summary>
    public double Area { get; }

    /// <summary>That area times its strength, in N.</summary>
    public double Force { get; }

    public double Fcd => Force / Area;

    public double BarArea { get; }

    /// <summary>The mean over the bars' area. Not a number without bars.</summary>
    public double Fyd { get; }

    public string AreaSymbol => HasConcrete ? "A_{c}" : "A";

    public string StrengthSymbol => HasConcrete ? "f_{cd}" : "f_{d}";

    public (string, double)[] Scales =>
        [("A_mm2", Area), ("b_mm", Box.Width), ("h_mm", Box.Height), ("fcd_MPa", Fcd), ("fyd_MPa", Fyd)];

    /// <summary>The depth under bending about an axis.</summary>
    public double Depth(Axis axis) => axis == Axis.Y ? Box.Height : Box.Width;

    public double Rho(double omega) => omega == 0 ? 0 : omega * Fcd / Fyd;

    /// <summary>The same bars in the same places, with all areas changed by one factor.</summary>
    public Section With(double omega) => Section with
    {
        Bars = omega == 0 ? [] : [.. Section.Bars.Select(bar => bar with { Area = bar.Area * Rho(omega) * Area / BarArea })],
    };

    /// <summary>The forces for ν, μy and μz.</summary>
    public Forces ToForces(double nu, double muY, double muZ) =>
        new(nu * Force / 1e3, muY * Force * Box.Height / 1e6, muZ * Force * Box.Width / 1e6);

    public (double Nu, double MuY, double MuZ) Relative(Forces forces) =>
        (1e3 * forces.N / Force, 1e6 * forces.My / (Force * Box.Height), 1e6 * forces.Mz / (Force * Box.Width));

    /// <summary>Whether both signs of the moment about the reference point are resisted alike.</summary>
    public static bool Mirrors(FlatSection flat, Axis axis) =>
        axis == Axis.Y ? flat.Mirrors.Z && flat.Centroid.Z == 0 : flat.Mirrors.Y && flat.Centroid.Y == 0;
}
