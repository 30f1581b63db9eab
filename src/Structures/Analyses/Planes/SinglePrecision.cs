using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.Planes;

/// <summary>What keeps the integration sound in floats.</summary>
internal static class SinglePrecision
{
    /// <summary>Bounds the rounding of a fibre's strain, relative to the plane's largest: some eighty units of a float.</summary>
    public const double StrainError = 1e-5;

    /// <summary>A curvature this small would lose its digits when it is squared, and the plane its direction.</summary>
    public static double Flush(double value) => Math.Abs(value) < 1e-13 ? 0 : value;

    /// <summary>The magnitude of the strain limit that is nearest to zero.</summary>
    public static double LeastLimit(FlatSection section) =>
        section.Zones.Min(zone => Math.Min(zone.Bounds.Highest, -Math.Max(zone.Bounds.Lowest, zone.Bounds.Pivot)));

    /// <summary>Whether the law is a stress block, or has a step between two pieces.</summary>
    public static bool Jumps(Zone zone) => zone.Material.Law.BlockDepth is not null
        || zone.Pieces.SelectMany(piece => new[] { piece.From, piece.To }).Where(double.IsFinite).Any(kink =>
        {
            // No continuous law is as stiff as this, which is fifty times steel.
            const double Nudge = 1e-9, Steepest = 1e7;
            double strain = kink - zone.Material.FreeStrain;
            double step = zone.Material.Law.Stress(strain + Nudge) - zone.Material.Law.Stress(strain - Nudge);
            return Math.Abs(step) > 2 * Nudge * Steepest;
        });
}
