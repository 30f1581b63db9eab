using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Sections.Elasticity;

/// <summary>An uncracked section in which every material keeps the modulus that it has at zero strain.</summary>
internal sealed class ElasticSection
{
    /// <param name="section">One that <see cref="HasModuli"/>.</param>
    /// <param name="curvature">Of the unloaded member's axis, in 1/mm, with its centre on +z.</param>
    public ElasticSection(Section section, double curvature = 0)
    {
        // Moments about a far reference point would lose their digits when moved to the centroid.
        Point origin = section.BoundingBox().Centre;
        (AreaMoments stiffness, AreaMoments restraint) = (default, default);
        void Add(Material material, AreaMoments plain, AreaMoments curved)
        {
            stiffness += material.Modulus!.Value * curved;
            restraint += material.Modulus.Value * material.FreeStrain * plain;
        }

        foreach (Region region in section.Regions)
        {
            var plain = AreaMoments.Of(region.Outlines, region.Circles, origin);
            Add(region.Material, plain, curvature == 0 ? plain : CurvedMoments.Of(region, origin, curvature));
        }

        foreach (Bar bar in section.Bars)
        {
            AreaMoments plain = AreaMoments.Of(bar.At - origin, bar.Area), curved = 1 / (1 - curvature * bar.At.Z) * plain;
            Add(bar.Material, plain, curved);
            if (bar.Displaces)
            {
                Add(bar.Host, -1 * plain, -1 * curved);
            }
        }

        (Centroid, Stiffness) = (origin + stiffness.Centroid, stiffness.About(stiffness.Centroid));
        restraint = restraint.About(stiffness.Centroid);
        Unloaded = Solve(restraint.A, new Point(restraint.Y, restraint.Z));
    }

    /// <summary>The centroid of the stiffness, measured from the reference point.</summary>
    public Point Centroid { get; }

    /// <summary>The area's moments about <see cref="Centroid"/>, weighted by the modulus, in N and mm.</summary>
    public AreaMoments Stiffness { get; }

    /// <summary>The strains that the free strains cause without any load.</summary>
    public StrainField Unloaded { get; }

    /// <summary>False if it has a stress block.</summary>
    public static bool HasModuli(Section section) =>
        section.Regions.All(region => region.Material.Modulus > 0) && section.Bars.All(bar => bar.Material.Modulus > 0);

    /// <summary>The strains that a load in kN and kNm adds to <see cref="Unloaded"/>.</summary>
    public StrainField Response(double n, double my, double mz) => Solve(1e3 * n, 1e6 * new Point(-mz, my) - 1e3 * n * Centroid);

    /// <summary>From ∫σ dA, and from ∫σ y dA and ∫σ z dA about the centroid.</summary>
    private StrainField Solve(double force, Point moments)
    {
        Point gradient = Stiffness.Divide(moments);
        return new StrainField(force / Stiffness.A - gradient.Dot(Centroid), 1000 * gradient.Z, -1000 * gradient.Y);
    }
}
