using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections;

/// <summary>Notices lengths that could be built, but look like centimetres. They are used as given, in mm.</summary>
internal static class Centimetres
{
    /// <summary>No cover is less: EN 1992-1-1 (4.2).</summary>
    public const double LeastCover = 10;

    /// <summary>The thinnest wire of a mesh.</summary>
    public const double LeastDiameter = 4;

    private const double MillimetresEach = 10;

    /// <summary>Concrete thinner than the first is a plate or shell, and so wider than the second.</summary>
    private const double LeastThickness = 75, LeastPlateWidth = 250;

    /// <summary>Only a filled tube is smaller.</summary>
    private const double LeastConcreteSize = 100;

    /// <summary>A ring of bars that would still fit into the section if it were ten times as wide.</summary>
    public static double LeastRadius(Bounds section) => Math.Min(section.Width, section.Height) / 2 / MillimetresEach;

    /// <summary>Warns of a value below <paramref name="least"/>. Zero is the same in every unit.</summary>
    public static void Doubt(Setting setting, double value, double least, Action<string> warn)
    {
        if (value > 0 && value < least)
        {
            (string given, string meant) = (Setting.Show(value), Setting.Show(MillimetresEach * value));
            string problem = $"{given} mm is very little. Lengths are in mm: for {given} cm, write {meant}.";
            warn(setting.JobFault(problem).Message);
        }
    }

    /// <summary>What to say of a section that is too small for its concrete; else null.</summary>
    public static string? DoubtSize(Bounds box, Region[] regions)
    {
        static bool IsConcrete(Region region) => region.Material.Role == MaterialRole.Concrete;
        bool isThin = Math.Min(box.Width, box.Height) < LeastThickness && box.Size < LeastPlateWidth;
        bool isDoubtful = isThin
            ? Array.Exists(regions, IsConcrete)
            : box.Size < LeastConcreteSize && Array.TrueForAll(regions, IsConcrete);
        string Sides(double factor) => $"{Setting.Show(factor * box.Width)} by {Setting.Show(factor * box.Height)}";
        return isDoubtful
            ? $"{Sides(1)} mm is very small for concrete. "
                + $"Lengths are in mm: if these are cm, write {Sides(MillimetresEach)}."
            : null;
    }
}
