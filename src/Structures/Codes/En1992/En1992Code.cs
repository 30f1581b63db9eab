using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Codes.En1992.Methods;
using GpuSections.Structures.Codes.En1992.Service;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Mechanics;
using static GpuSections.Structures.Codes.En1992.En1992Parameters;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>What EN 1992-1-1 supplies in each of its editions.</summary>
internal static class En1992Code
{
    public static CodeKind Of2004 { get; } = new(
        "EN1992-1-1:2004",
        [
            GammaC, GammaS, AlphaCc, EpsUdShare, EpsUdMax, FixedHardening, .. OfColumns, .. Combinations.Parameters,
            .. Serviceability.Parameters, .. En1992Detailing.Parameters,
        ],
        (name, national) => new DesignCode(name, national)
        {
            Title = "EN 1992-1-1",
            Materials = new En1992Materials(name, national) { AsksIfBlockNarrows = true },
            SectionLimits = new Limits { Rule = LimitRule.Pivots },
            BarDiameters = BarSizes.Usual,
            ColumnRules = new En1992Rules(national, is2023: false),
            ColumnMethods = national[AllowsNominalStiffness]
                ? [GeneralColumnMethod.Kind, En1992ColumnMethod.Curvature, En1992ColumnMethod.Stiffness]
                : [GeneralColumnMethod.Kind, En1992ColumnMethod.Curvature],
            Detailing = new En1992Detailing(national),
            Combinations = new Combinations(national),
            CreepModel = AnnexB.Model,
            Analyses = [ServiceAnalysis.Kind],
        });

    /// <summary>Where the new edition's value of a parameter is in doubt, the recommended one of 2004 stands.</summary>
    public static CodeKind Of2023 { get; } = new(
        "EN1992-1-1:2023",
        [
            GammaC, GammaS, EpsUdMax, FixedHardening, .. OfColumns, .. Combinations.Parameters,
            En1992Of2023Materials.KTc, En1992Of2023Materials.KE,
        ],
        (name, national) => new DesignCode(name, national)
        {
            Title = "EN 1992-1-1",
            Materials = new En1992Of2023Materials(name, national),
            // There is no pivot C: the compressed edge always reaches εcu.
            SectionLimits = Limits.OfLaws,
            BarDiameters = BarSizes.Usual,
            ColumnRules = new En1992Rules(national, is2023: true),
            ColumnMethods = [GeneralColumnMethod.Kind, En1992ColumnMethod.Curvature],
            Combinations = new Combinations(national),
        });
}
