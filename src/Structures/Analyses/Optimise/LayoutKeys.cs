using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>The keys of generated bars, which become a sweep before the analysis is bound.</summary>
internal static class LayoutKeys
{
    public static readonly NumberKey
        Diameters = new("diameters", "A list of the bar diameters to try, in mm.",
            NumberRule.Between(4, 60, "It is in mm.")),
        PerFace = new("per_face", "The most bars on a face.", NumberRule.Whole(2, 30), 6);

    public static readonly Key Cover = new("cover", "The cover to the links in mm.");

    public static readonly MapKey Layouts =
        new("layouts", "How bars are generated for a section that has none.", [Diameters, PerFace, Cover]);
}
