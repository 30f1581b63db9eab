using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Shapes;

/// <summary>The keys that several shapes share.</summary>
internal static class ShapeKeys
{
    public const string NoFill = "none";

    public static readonly NumberKey
        BKey = new("b", "The width along y in mm.", SectionLimits.Length),
        HKey = new("h", "The depth along z in mm.", SectionLimits.Length),
        DKey = new("d", "The outer diameter of a circle or tube in mm.", SectionLimits.Length),
        TKey = new("t", "The wall thickness of a tube or box in mm.", SectionLimits.Length);

    public static readonly Key
        FillKey = new("fill", "The material in the chambers of an I, or in a tube or box.")
        { Words = ["concrete", Part.Void, NoFill] },
        ShapeKey = new("shape", "The outline, centred on its bounding box.");
}
