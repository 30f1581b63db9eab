namespace GpuSections.Structures.Codes.En1992;

/// <summary>Where the nominal curvature of EN 1992-1-1:2023 annex O differs from that of 2004.</summary>
internal static class AnnexO
{
    /// <summary>1 / r0 of (O.19), in 1/mm. <paramref name="lever"/> is d - d'.</summary>
    public static double BaseCurvature(double epsYd, double lever) => 2 * epsYd / lever;
}
