using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>A strain plane on a section, with the <paramref name="Forces"/> to which its stresses add up.</summary>
internal sealed record StrainState(FlatSection Flat, StrainField Plane, Forces Forces, string Caption)
{
    /// <summary>A recomputed force may differ from a stored one by this share, as it does in single precision.</summary>
    private const double Agreement = 2e-3;

    /// <summary>Or by this many negligible forces, for a load near zero.</summary>
    private const double NegligibleForces = 1e3;

    /// <summary>Null if the plane does not give the <paramref name="expected"/> forces, since it would then mislead.</summary>
    public static StrainState? Of(FlatSection flat, StrainField plane, Forces? expected, string caption, IBackend backend)
    {
        var problems = new ProblemSet(backend);
        SectionVector strains = flat.ToKernel(plane);
        Problem problem = problems.Add(PlaneKernel.Setup, flat.Table, strains.Axial, strains.Y, strains.Z);
        problems.Solve();
        SectionVector found = SectionVector.Of(problem, PlaneKernel.Forces), wanted = expected is { } known
            ? flat.ToKernel(known)
            : found;
        bool agrees = flat.ForceSize(found - wanted)
            <= Agreement * flat.ForceSize(wanted) + NegligibleForces * flat.NegligibleForce;
        return agrees && !flat.IsPlastic ? new StrainState(flat, plane, flat.ToForces(found), caption) : null;
    }

    /// <summary>The law as the kernels saw it, after creep and free strain. Residual stresses are left out.</summary>
    public double Stress(Material material, double strain)
    {
        Zone zone = Array.Find(Flat.Zones, each => each.Material.Name == material.Name)!;
        if (zone.Material.Law is StressBlock block)
        {
            return block.Stress(strain - material.FreeStrain, zone.Strains(Flat.ToKernel(Plane)).Least - material.FreeStrain);
        }

        return Array.FindIndex(zone.Pieces, piece => piece.From <= strain && strain <= piece.To) is >= 0 and var index
            ? NegativeZero.Clear(zone.Pieces[index].Stress(strain))
            : 0;
    }

    public double Stress(Bar bar) => Stress(bar.Material, Plane.At(bar.At));
}
