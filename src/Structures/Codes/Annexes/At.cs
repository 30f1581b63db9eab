using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1992.En1992Parameters;

namespace GpuSections.Structures.Codes.Annexes;

/// <summary>Where the Austrian annexes to EN 1990 and EN 1992-1-1:2004 depart from the recommendations.</summary>
internal static class At
{
    public static NationalAnnex Annex { get; } = new("AT")
    {
        Values =
        {
            [KMin] = 0.2,
            [Cover.Deviation] = 5,
            [Cover.DryDeviation] = 5,
            [Cover.Xc4] = 25,
            [Cover.Xd1] = 30,
            [Cover.Xd2] = 30,
            [Cover.Xd3] = 40,
            [En1992Detailing.SpacingK1] = 1.4,
            [En1992Detailing.SpacingK2] = 0,
            [En1992Detailing.LayerK2] = 10,
            [En1992Detailing.LeastBar] = 12,
            [En1992Detailing.SteelForN] = 0.13,
            [En1992Detailing.LeastSteel] = 0.0026,
            [En1992Detailing.LinksByBar] = 12,
            [En1992Detailing.LinkSpacing] = 250,
        },
        Choices =
        {
            [Combinations.Split] = false,
            [EndImperfection] = false,
            [Serviceability.SpacingByStress] = true,
        },
        BarDiameters = BarSizes.Alpine,
        NoCover = ("XS", "the Austrian annex has no cover for sea water."),
    };
}
