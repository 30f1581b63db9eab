namespace GpuSections.Structures.Codes.En1992;

/// <summary>EN 1992-1-1:2004 5.8.9.</summary>
internal static class BiaxialBending
{
    public const double CircleExponent = 2;

    /// <summary>In the German annex, a first-order e / h above this reduces the depth of a separate check.</summary>
    public const double ReducedDepthFrom = 0.2;

    /// <summary>(5.38a).</summary>
    public static bool SlendernessesAreAlike(double lambdaY, double lambdaZ) => lambdaY <= 2 * lambdaZ && lambdaZ <= 2 * lambdaY;

    /// <summary>(5.38b), for the two eccentricities, each over the dimension in its own direction.</summary>
    public static bool OneEccentricityDominates(double first, double second) => first <= 0.2 * second || second <= 0.2 * first;

    /// <summary>The table in 5.8.9 (4), at NEd / NRd.</summary>
    public static double RectangleExponent(double share) => share <= 0.7
        ? 1 + 0.5 * Math.Max(0, share - 0.1) / 0.6
        : 1.5 + 0.5 * Math.Min(1, (share - 0.7) / 0.3);
}
