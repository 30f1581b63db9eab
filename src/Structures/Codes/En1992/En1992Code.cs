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
            Clauses = new()
            {
                ConcreteClasses = "Table 3.1",
                ConcreteStrength = "3.1.6 (1)",
                ConcreteModulus = "Table 3.1",
                RebarStrength = "3.2.7 (2)",
                RebarModulus = "3.2.7 (4)",
                StrainLimits = "6.1 (3)",
                CentricStrainLimit = "6.1 (6)",
                SectionResistance = "6.1",
                NotionalSize = "(B.6)",
                Creep = "(B.1)",
                Shrinkage = "(3.8)",
                EffectiveCreep = "(5.19)",
                GeneralMethod = "5.8.6",
                GeneralImperfection = "5.2 (7)",
                LeastEccentricity = "6.1 (4)",
                DesignState = "NA to 5.8.6",
            },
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
            Clauses = new()
            {
                ConcreteStrength = "5.1.6 (1)",
                ConcreteModulus = "5.1.4",
                RebarStrength = "5.2.4",
                SectionResistance = "8.1",
            },
        });
}
