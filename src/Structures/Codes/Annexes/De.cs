using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1992.En1992Parameters;

namespace GpuSections.Structures.Codes.Annexes;

/// <summary>
/// Where the German annexes to EN 1990, EN 1992-1-1:2004 and EN 1994-1-1 depart from the recommendations.
/// </summary>
internal static class De
{
    public static NationalAnnex Annex { get; } = new("DE")
    {
        Values =
        {
            [AlphaCc] = 0.85,
            [EpsUdShare] = 1,
            [EpsUdMax] = 0.025,
            [AlphaHMin] = 0,
            [GammaCE] = 1.5,
            [Cover.Deviation] = 15,
            [Cover.Xc1] = 10,
            [Cover.Xc2] = 20,
            [Cover.Xc4] = 25,
            [Cover.Xd1] = 40,
            [Cover.Xd3] = 40,
            [En1992Detailing.K2Above] = 16,
            [En1992Detailing.LeastSide] = 200,
            [En1992Detailing.LeastBar] = 12,
            [En1992Detailing.SteelForN] = 0.15,
            [En1992Detailing.LeastSteel] = 0,
            [En1992Detailing.MostSteel] = 0.09,
            [En1992Detailing.MostAtLaps] = 0.09,
            [En1992Detailing.BarSpacing] = 300,
            [En1992Detailing.BarsInCircle] = 6,
            [En1992Detailing.LinksByBar] = 12,
            [En1992Detailing.LinkSpacing] = 300,
            [En1994Materials.GammaM1] = 1.1,
        },
        AccidentalValues = { [GammaC] = 1.3 },
        Choices =
        {
            [Combinations.Split] = false,
            [FixedHardening] = true,
            [LambdaLimByN] = true,
            [AllowsNominalStiffness] = false,
            [GeneralMeanValues] = true,
            [K1] = true,
            [ReducedDepth] = true,
            [E0WithSecondOrder] = false,
            [Serviceability.SpacingByStress] = true,
        },
        KeepsBeamSteelLimits = false,
    };
}
