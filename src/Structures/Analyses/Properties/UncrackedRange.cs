using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Properties;

/// <summary>The moments between which the elastic stress in some regions stays below a limit.</summary>
internal sealed class UncrackedRange(ElasticSection elastic, (Region Region, double Limit)[] limits)
{
    private const int MaxSteps = 200;

    /// <summary>Up to <c>fct</c>, in the materials that have one.</summary>
    public static UncrackedRange Cracking(Section section, ElasticSection elastic) => new(
        elastic,
        [
            .. section.Regions
                .Where(region => region.Material.Law.CrackingStress is not null)
                .Select(region => (region, region.Material.Law.CrackingStress!.Value)),
        ]);

    /// <summary>Up to zero, in the materials that can crack; if there are none, in all.</summary>
    public static UncrackedRange Decompression(Section section, ElasticSection elastic)
    {
        Region[] brittle = [.. section.Regions.Where(region => CanCrack(region.Material))];
        return new(elastic, [.. (brittle.Length > 0 ? brittle : section.Regions).Select(region => (region, 0.0))]);
    }

    /// <summary>
    /// The greatest multiple of the moment (<paramref name="my"/>, <paramref name="mz"/>) that keeps the limits under the force
    /// <paramref name="n"/>. NaN if no moment keeps them, or none is too large.
    /// </summary>
    public double Greatest(double n, double my, double mz)
    {
        StrainField start = elastic.Unloaded + elastic.Response(n, 0, 0), unit = elastic.Response(0, my, mz);

        // Each fibre that the moment stretches bounds it from above. Moving to the bound of the worst fibre is Newton's method
        // on a convex function, so it comes down on the answer from above.
        double moment = double.NaN;
        for (int step = 0; step < MaxSteps; step++)
        {
            double before = moment;
            foreach ((Region region, double limit) in limits)
            {
                Point fibre = region.Farthest((double.IsNaN(moment) ? unit : start + moment * unit).Gradient);
                double allowed = limit / region.Material.Modulus!.Value + region.Material.FreeStrain;
                double room = allowed - start.At(fibre), rate = unit.At(fibre);
                double rounding = 1e-12 * (Math.Abs(allowed) + Math.Abs(start.Eps0) + Math.Abs(moment * rate));
                if (double.IsNaN(moment) ? rate > 0 : moment * rate > room + rounding)
                {
                    moment = rate > 0 ? room / rate : double.NegativeInfinity;
                }

                if (double.IsInfinity(moment))
                {
                    return double.NaN;
                }
            }

            if (moment.Equals(before))
            {
                return moment;
            }
        }

        return double.NaN;
    }

    private static bool CanCrack(Material material) =>
        material.Role == MaterialRole.Concrete || material.Law.CrackingStress is not null || material.Law.Strength.Tension == 0;
}
