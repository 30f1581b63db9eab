namespace GpuSections.Structures.Codes;

/// <summary>The classes of EN 206 and EN 1992-1-1 annex C, which the codes share.</summary>
internal static class StrengthClasses
{
    /// <summary>In MPa: EN 1992-1-1 table 3.1 and 3.2.2 (3).</summary>
    public const int LowestFck = 12, LowestFyk = 400;

    /// <summary>National classes such as C28/35 and C58/70 are this near the line through those of EN 206.</summary>
    private const double CubeSlack = 1.5, CubeSlackShare = 0.03;

    public static (int Cylinder, int Cube)[] Concretes { get; } =
    [
        (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50), (45, 55), (50, 60), (55, 67), (60, 75),
        (70, 85), (80, 95), (90, 105), (100, 115),
    ];

    /// <summary>Interpolated between the classes, for an fck within their range.</summary>
    public static double CubeStrength(int fck)
    {
        int above = Math.Max(1, Array.FindIndex(Concretes, each => each.Cylinder >= fck));
        ((int Cylinder, int Cube) low, (int Cylinder, int Cube) high) = (Concretes[above - 1], Concretes[above]);
        return double.Lerp(low.Cube, high.Cube, (double)(fck - low.Cylinder) / (high.Cylinder - low.Cylinder));
    }

    public static bool GoTogether(int fck, int cube) =>
        Math.Abs(cube - CubeStrength(fck)) <= Math.Max(CubeSlack, CubeSlackShare * cube);
}
