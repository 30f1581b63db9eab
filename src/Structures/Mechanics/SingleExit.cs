using System.Runtime.CompilerServices;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// Tells the rays that stay clear of the dents and folds of an ultimate surface. A ray that grazes one leaves the
/// surface more than once, and Newton's method cannot tell the first exit from a later one.
/// </summary>
internal static class SingleExit
{
    /// <summary>Strain limits dent a surface near its tips. Random sections show it beyond 0.98 of the range.</summary>
    private const double MostOfAxialRange = 0.9;

    /// <summary>A plane is nearly uniform if its largest strain is below this multiple of the centroid's.</summary>
    private const double NearlyUniform = 1.5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsExpected(FlatSection section, in SectionVector start, in SectionVector direction)
    {
        // The surface of rigid-plastic laws is convex.
        if (section.IsPlastic)
        {
            return true;
        }

        if (section.Softens || section.HasFreeStrain || section.Section.ResidualStress is not null)
        {
            return false;
        }

        // Where the limit of the concrete keeps bars from hardening, the side in tension has deep dents.
        if (section.Hardens && (start.Axial > 0 || direction.Axial > 0))
        {
            return false;
        }

        return (start.Axial == 0 && start.Y == 0 && start.Z == 0) || LiesDeep(section, start);
    }

    /// <summary>Once the concrete is on its plateau, bars that still harden can fold the tip of the surface.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInDoubt(FlatSection section, in SectionVector plane) =>
        section.Hardens && section.StrainSize(plane) < NearlyUniform * Math.Abs(plane.Axial);

    /// <summary>Only an axial force can be told, and only once the axial range is known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool LiesDeep(FlatSection section, in SectionVector start)
    {
        double n = 1e-3 * start.Axial;
        return section.AxialRange is { Outcome: Outcome.Solved } range
            && n >= MostOfAxialRange * range.Compression && n <= MostOfAxialRange * range.Tension
            && section.ForceSize(start - section.ToKernel(new Forces(n, 0, 0))) <= section.NegligibleForce;
    }
}
