namespace GpuSections.Structures.Detailing;

/// <summary>The diameters in mm that columns are built with.</summary>
internal static class BarSizes
{
    /// <summary>To the links, in mm.</summary>
    public const double UsualCover = 30;

    public static double[] Usual { get; } = [12, 14, 16, 20, 25, 28, 32];

    /// <summary>Those of Austria and Switzerland.</summary>
    public static double[] Alpine { get; } = [12, 14, 16, 20, 26, 30];

    /// <summary>At least a quarter of the bar, and of a usual size.</summary>
    public static double UsualLink(double barDiameter) => Math.Max(8, 2 * Math.Ceiling(barDiameter / 8));
}
