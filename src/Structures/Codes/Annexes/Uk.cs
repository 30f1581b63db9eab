using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Annexes;

/// <summary>Where the British annexes to EN 1990 and EN 1992-1-1:2004 depart from the recommendations.</summary>
internal static class Uk
{
    public static NationalAnnex Annex { get; } = new("UK")
    {
        Values =
        {
            [Combinations.Xi] = 0.925,
            [En1992Parameters.AlphaCc] = 0.85,
            [En1992Detailing.LeastBar] = 12,
        },
        NoCover = ("X", "the British annex takes the cover from BS 8500, whose tables are not built in."),
    };
}
