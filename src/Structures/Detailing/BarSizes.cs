namespace GpuSections.Structures.Detailing;

/// <summary>The diameters in mm that columns are built with.</summary>
internal static class BarSizes
{
    public static double[] Usual { get; } = [12, 14, 16, 20, 25, 28, 32];

    /// <summary>Those of Austria and Switzerland.</summary>
    public static double[] Alpine { get; } = [12, 14, 16, 20, 26, 30];
}
