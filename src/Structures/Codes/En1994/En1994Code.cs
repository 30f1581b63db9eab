using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994.Charts;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Curves;
using GpuSections.Structures.Codes.En1994.Joints;
using GpuSections.Structures.Codes.En1994.Methods;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Mechanics;
using static GpuSections.Structures.Codes.En1992.En1992Parameters;

namespace GpuSections.Structures.Codes.En1994;

/// <summary>What EN 1994-1-1 supplies.</summary>
internal static class En1994Code
{
    public static CodeKind Of2004 { get; } = new(
        "EN1994-1-1:2004",
        [
            GammaC, GammaS, EpsUdShare, EpsUdMax, FixedHardening, GammaCE, .. Combinations.Parameters,
            .. En1992Detailing.Parameters, En1994Materials.GammaM0, En1994Materials.GammaM1,
        ],
        (name, national) => new DesignCode(name, national)
        {
            Title = "EN 1994-1-1",
            Materials = new En1994Materials(name, national),
            SectionLimits = new Limits { Rule = LimitRule.Pivots },
            BarDiameters = BarSizes.Usual,
            CompleteSection = RecognisedSection.Of,
            ColumnRules = new En1994Rules(),
            ColumnMethods = [CompositeGeneralMethod.Composite, SimplifiedColumnMethod.Kind],
            Detailing = new En1994Detailing(national),
            Combinations = new Combinations(national),
            CreepModel = AnnexB.Model,
            Analyses = [ColumnCurvesAnalysis.Kind, LoadIntroductionAnalysis.Kind],
            Diagrams = [ColumnCurveDiagram.Type, BucklingDiagram.Type],
            Clauses = new()
            {
                ConcreteStrength = "2.4.1.2",
                RebarStrength = "2.4.1.2",
                SteelStrength = "2.4.1.2",
                GeneralMethod = "6.7.2",
                FavourableAxialForce = "6.7.1 (7)",
            },
        });
}
